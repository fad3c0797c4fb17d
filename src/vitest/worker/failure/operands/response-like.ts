// The response of supertest, axios or Fastify is mostly headers and sockets, which would crowd out its body.
import { isObject, peek } from '../../../../explain/values/kinds.js';
import { MORE } from '../../../../explain/values/placeholders.js';

const STATUS_KEYS = ['status', 'statusCode'];
/** The parsed forms first. */
const BODY_KEYS = ['body', '_body', 'data', 'text', 'payload'];

const hasContent = (body: unknown): boolean =>
  isObject(body) ? Object.keys(body).length > 0 : typeof body === 'string' && body !== '';

/** The status, any redirect and the body. Undefined if the object does not look like a response. */
export function gistOfResponse(response: object): object | undefined {
  const statusKey = STATUS_KEYS.find((key) => typeof peek(response, key) === 'number');
  const headers = peek(response, 'headers');
  if (!statusKey || !isObject(headers)) return undefined;
  const location = peek(headers, 'location');
  const bodyKey = BODY_KEYS.find((key) => hasContent(peek(response, key)));
  if (!bodyKey && !location) return undefined;
  return {
    [statusKey]: peek(response, statusKey),
    ...(typeof location === 'string' && { headers: { location, [MORE]: true } }),
    ...(bodyKey && { [bodyKey.replace('_', '')]: peek(response, bodyKey) }),
    [MORE]: true,
  };
}
