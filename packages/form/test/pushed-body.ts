import { FORM } from '../src/body/form-body.ts';
import { receive } from '../src/read/receive.ts';
import { CONTENT_TYPE } from './requests.ts';

/** Starts a form whose bytes the test pushes itself, through `events`, as a host would. */
export function pushedForm(spec, overrides = {}) {
  let events = null;
  const transport = {
    header: (name) => (name === 'content-type' ? CONTENT_TYPE : undefined),
    open: (given) => (events = given),
    pause() {},
    resume() {},
    stop() {},
    onClose() {},
    ...overrides,
  };
  const form = receive(FORM, spec, { transport, request: {} }).then(({ result }) => result);
  return { events, form };
}
