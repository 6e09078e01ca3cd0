import type { FormPart } from '@partwise/core';
import { checkRequest, type NodeRequest, nodeTransport, type PartsOptions, partsOf } from '@partwise/form/internal';

/**
 * The parts of a multipart/form-data request, as they arrive. However the loop ends, the response can still be sent.
 *
 * @throws {TypeError} At the call, for a wrong option. What is wrong with the request is a `MultipartError` from the loop.
 */
export function parts(req: NodeRequest, options?: PartsOptions): AsyncIterableIterator<FormPart> {
  checkRequest(req);
  return partsOf(nodeTransport(req), options);
}
