import type { Counts } from './field-counts.ts';

const MAY_NAME_PROTOTYPE = /__proto__|prototype|\\u00/;
/** Thousands of levels overflow the stack of `JSON.stringify` and of recursive schemas, and are slow to parse. */
export const MOST_LEVELS = 256;

/** What a text of JSON would become, found without building it. */
export interface JsonMeasures extends Counts {
  /** Counted only up to the first level over `MOST_LEVELS`, where all measuring stops. */
  levels: number;
  longestKey: number;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** A loop, because a reviver is many times slower. */
function dropPrototypeKeys(root: unknown): void {
  const pending = [root];
  for (let value = pending.pop(); isObject(value); value = pending.pop()) {
    if (Object.hasOwn(value, '__proto__')) Reflect.deleteProperty(value, '__proto__');
    if (Object.hasOwn(value, 'constructor') && isObject(value.constructor)) {
      Reflect.deleteProperty(value.constructor, 'prototype');
    }
    for (const child of Array.isArray(value) ? value : Object.values(value)) if (isObject(child)) pending.push(child);
  }
}

function endOfString(json: string, start: number): number {
  let at = json.indexOf('"', start);
  if (at < 0) return json.length;
  if (json[at - 1] !== '\\') return at;
  for (at = start; at < json.length && json[at] !== '"'; ) at += json[at] === '\\' ? 2 : 1;
  return at;
}

export function measureJson(json: string): JsonMeasures {
  const measures = { levels: 0, containers: 0, objects: 0, values: 1, longestKey: 0 };
  let open = 0;
  let stringStart = 0;
  let stringEnd = 0;
  for (let at = 0; at < json.length && open <= MOST_LEVELS; at++) {
    const character = json[at];
    if (character === '"') {
      stringStart = at + 1;
      stringEnd = at = endOfString(json, stringStart);
    } else if (character === ',') {
      measures.values++;
    } else if (character === ':') {
      measures.longestKey = Math.max(measures.longestKey, stringEnd - stringStart);
    } else if (character === '[' || character === '{') {
      measures.containers++;
      if (character === '{') measures.objects++;
      measures.levels = Math.max(measures.levels, ++open);
    } else if (character === ']' || character === '}') {
      open = Math.max(0, open - 1);
    }
  }
  return measures;
}

/** The value without keys that reach a prototype, or `undefined`. The engine's own error would repeat the text. */
export function parseJson(json: string): unknown {
  try {
    const value = JSON.parse(json);
    if (MAY_NAME_PROTOTYPE.test(json)) dropPrototypeKeys(value);
    return value;
  } catch {
    return undefined;
  }
}
