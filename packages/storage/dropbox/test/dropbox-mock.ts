// Written from the API's reference as the SDK's types give it. It has never been compared with Dropbox itself.
import { createHash, randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { Dropbox, DropboxAuth } from 'dropbox';
import { faultRules, serve } from '../../test/servers.ts';

const BLOCK = 4 * 2 ** 20;
const sha256 = (bytes) => createHash('sha256').update(bytes).digest();

function contentHash(bytes) {
  const blocks = Array.from({ length: Math.ceil(bytes.length / BLOCK) }, (_, n) =>
    bytes.subarray(n * BLOCK, (n + 1) * BLOCK),
  );
  return sha256(Buffer.concat(blocks.map(sha256))).toString('hex');
}

/** A route's error, from its tags and the innermost one's details. */
export function routeError(path, details = {}) {
  const nest = ([tag, ...rest]) => ({ '.tag': tag, ...(rest.length > 0 ? { [tag]: nest(rest) } : details) });
  return { status: 409, body: { error_summary: `${path}/..`, error: nest(path.split('/')) } };
}

/** A path may not end with a slash or whitespace: https://github.com/dropbox/dropbox-sdk-obj-c/issues/277. */
function checkPath(path) {
  if (!/^\/.*[^/\s]$/s.test(path)) throw routeError('path/malformed_path');
}

function createAccount() {
  const files = new Map();
  const revisions = new Map();
  const sessions = new Map();
  const at = (path) => files.get(path.toLowerCase());
  const metadata = ({ data, ...entry }) => ({ ...entry, size: data.length, content_hash: contentHash(data) });

  function put(path, data, client_modified = '2020-01-01T00:00:00Z') {
    const rev = (revisions.size + 1).toString(16).padStart(9, '0');
    const entry = {
      id: at(path)?.id ?? `id:${randomUUID()}`,
      rev,
      path_display: path,
      client_modified,
      data: Buffer.from(data),
    };
    files.set(path.toLowerCase(), entry);
    revisions.set(rev, entry);
    return metadata(entry);
  }

  function append({ session_id, offset }, body, prefix) {
    const session = sessions.get(session_id);
    if (!session) throw routeError(`${prefix}not_found`);
    if (session.closed) throw routeError(`${prefix}closed`);
    if (offset !== session.data.length)
      throw routeError(`${prefix}incorrect_offset`, { correct_offset: session.data.length });
    session.data = Buffer.concat([session.data, body]);
    return session;
  }

  const routes = {
    'upload_session/start'(_, data) {
      const session_id = randomUUID();
      sessions.set(session_id, { data });
      return { session_id };
    },
    'upload_session/append_v2'({ cursor }, body) {
      append(cursor, body, '');
      return null;
    },
    'upload_session/finish'({ cursor, commit: { path, mode, strict_conflict, client_modified } }, body) {
      const session = append(cursor, body, 'lookup_failed/');
      checkPath(path);
      // Dropbox's help, as quoted in https://github.com/iterate-ch/docs/issues/107.
      if (/\/(?:thumbs\.db|desktop\.ini|~\$[^/]*)$/i.test(path)) throw routeError('path/disallowed_name');
      if (!/^[\d-]{10}T[\d:]{8}Z$/.test(client_modified)) throw { status: 400, body: 'client_modified: bad time' };
      if ([...files.keys()].some((other) => other.startsWith(`${path.toLowerCase()}/`)))
        throw routeError('path/conflict/folder');
      const existing = at(path);
      const isSame = existing?.data.equals(session.data);
      const mayWrite = mode['.tag'] === 'overwrite' || existing?.rev === mode.update;
      if (!mayWrite && (strict_conflict || (existing && !isSame))) throw routeError('path/conflict/file');
      session.closed = true;
      return isSame ? metadata(existing) : put(path, session.data, client_modified);
    },
    get_metadata({ path }) {
      checkPath(path);
      if (!at(path)) throw routeError('path/not_found');
      return { '.tag': 'file', ...metadata(at(path)) };
    },
    delete_v2({ path, parent_rev }) {
      const entry = at(path);
      if (!entry) throw routeError('path_lookup/not_found');
      if (parent_rev && parent_rev !== entry.rev) throw routeError('path_write/conflict/file');
      files.delete(path.toLowerCase());
      return { metadata: { '.tag': 'file', ...metadata(entry) } };
    },
    list_revisions({ path, limit }) {
      const entries = [...revisions.values()].filter((each) => each.path_display.toLowerCase() === path.toLowerCase());
      return { is_deleted: !at(path), entries: entries.reverse().slice(0, limit).map(metadata) };
    },
    restore: ({ path, rev }) => put(path, revisions.get(rev).data, revisions.get(rev).client_modified),
  };
  return { routes, put, read: (path) => at(path).data, list: () => [...files.keys()] };
}

/** An empty account on loopback until the test ends, with the real SDK's client for it. */
export async function startDropbox() {
  const { routes, ...account } = createAccount();
  const calls = [];
  const { on, faultFor } = faultRules();

  function answer(route, headers, body) {
    const header = headers['dropbox-api-arg'];
    if (headers.authorization !== 'Bearer test-token') return { status: 401, body: 'invalid_access_token' };
    if (/[^ -~]/.test(header)) return { status: 400, body: 'Dropbox-API-Arg: not ASCII' };
    const argument = JSON.parse(header ?? body);
    if (argument.content_hash && argument.content_hash !== contentHash(body))
      return routeError('content_hash_mismatch');
    try {
      return { status: 200, body: routes[route](argument, body) };
    } catch (refusal) {
      if (refusal instanceof Error) throw refusal;
      return refusal;
    }
  }

  const url = await serve(async (request, response) => {
    const route = request.url.replace('/2/files/', '');
    const body = await buffer(request);
    calls.push({ route, size: body.length, time: Date.now() });
    const fault = await faultFor(route);
    if (fault === 'reset') return response.destroy();
    if (fault === 'corrupt') body[0] ^= 1;
    const result = fault?.status ? fault : answer(route, request.headers, body);
    if (fault === 'lose-response') return response.destroy();
    response.writeHead(result.status, result.headers);
    response.end(typeof result.body === 'string' ? result.body : JSON.stringify(result.body));
  });

  // The SDK's own fetch, with every request sent here in place of Dropbox's hosts.
  const sdkFetch = new DropboxAuth().fetch;
  const fetch = (address, init) => sdkFetch(url + new URL(address).pathname, init);
  return {
    ...account,
    client: new Dropbox({ accessToken: 'test-token', fetch }),
    calls: (route) => calls.filter((call) => call.route === route),
    url,
    /** A fault is `reset`, `lose-response`, `corrupt` or a response. */
    on,
  };
}
