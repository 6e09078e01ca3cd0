// Takes files dropped anywhere on the page, where the browser would otherwise leave the page to show them.
const listeners = new Map();
let defaultZone;

/**
 * Calls `onDrop` with the files dropped on `zone`, and whether a folder was left out. The zone has the class `active`
 * while files are dragged over it. The default zone also gets what is dropped outside every zone.
 */
export function onFileDrop(zone, onDrop, { isDefault = false } = {}) {
  listeners.set(zone, onDrop);
  if (isDefault) defaultZone = zone;
}

export const NO_FOLDERS = 'A folder cannot be uploaded. Drop the files in it.';

const hasFiles = (event) => event.dataTransfer.types.includes('Files');
const zoneOf = (event) => [...listeners.keys()].find((zone) => zone.contains(event.target)) ?? defaultZone;

function highlight(activeZone) {
  for (const zone of listeners.keys()) zone.classList.toggle('active', zone === activeZone);
}

document.addEventListener('dragover', (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  highlight(zoneOf(event));
});
document.addEventListener('dragleave', (event) => {
  if (!event.relatedTarget) highlight(undefined);
});
document.addEventListener('drop', (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  highlight(undefined);
  const items = [...event.dataTransfer.items].filter((item) => item.kind === 'file');
  const files = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory).map((item) => item.getAsFile());
  listeners.get(zoneOf(event))(files, files.length < items.length);
});
