import type { Head } from '../../store/store.ts';

export function tagOf({ version, stamp }: Head): string {
  return `"${version}-${stamp}"`;
}

/** Whether an `If-Match` or `If-None-Match` header lists the tag, which a proxy that compresses may have marked weak. */
export function listsTag(header: string | null, tag: string): boolean {
  const strong = (text: string): string => text.trim().replace(/^W\//, '');
  return (header ?? '').split(',').some((listed) => strong(listed) === strong(tag));
}

export function isUnchanged(request: Request, tag: string): boolean {
  const header = request.headers.get('If-None-Match');
  return header === '*' || listsTag(header, tag);
}
