import { refusalFor } from './refusal.ts';

export type Route<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

/** A route of the API: never cached, and with every failure as `{error: {code, message}}`. */
export function endpoint<Params>(answer: (request: Request, params: Params) => Promise<Response>): Route<Params> {
  return async (request, { params }) => {
    const response = await answer(request, await params).catch((error) => {
      const { code, message, status, headers } = refusalFor(error);
      return Response.json({ error: { code, message } }, { status, headers });
    });
    response.headers.set('Cache-Control', 'no-store');
    return response;
  };
}
