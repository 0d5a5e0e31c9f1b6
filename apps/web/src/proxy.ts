import { type NextRequest, NextResponse } from 'next/server';

/** Gives the organizer's pages their content security policy. Next.js finds the nonce in it, and marks its scripts. */
export function proxy(request: NextRequest): NextResponse {
  const debugging = process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : '';
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${btoa(crypto.randomUUID())}' 'wasm-unsafe-eval'${debugging}`,
    // glpk.js starts a worker of its own from a blob.
    "worker-src 'self' blob:",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
  const headers = new Headers(request.headers);
  headers.set('Content-Security-Policy', policy);
  return NextResponse.next({ request: { headers }, headers: { 'Content-Security-Policy': policy } });
}

// The API and the public pages run no script, and send a stricter policy of their own.
export const config = { matcher: '/((?!api/|l/|assets/|_next/static/).*)' };
