import { CHANGED, formatSize, hasChanged, sizeProblem } from './file-checks.js';

/** Shows the file's extension, and then the picture if the browser can draw it. */
function showPreview(element, file) {
  element.textContent = /\.(\w{1,4})$/.exec(file.name)?.[1] ?? 'file';
  if (!file.type.startsWith('image/')) return;
  const image = new Image();
  image.alt = '';
  image.src = URL.createObjectURL(file);
  image.addEventListener('load', () => element.replaceChildren(image));
  for (const type of ['load', 'error']) image.addEventListener(type, () => URL.revokeObjectURL(image.src));
}

function showProblem(row, problem) {
  const element = row.querySelector('.problem');
  element.textContent = problem ?? '';
  element.hidden = !problem;
}

/** A list of chosen files that can grow and shrink. The input always holds the same files, so its form sends them. */
export class FileSelection {
  #rows = new Map();
  #input;
  #list;
  #template;

  constructor(input, list, template) {
    this.#input = input;
    this.#list = list;
    this.#template = template;
  }

  get files() {
    return [...this.#rows.keys()];
  }

  add(file) {
    const namesakes = this.files.filter(({ name }) => name === file.name);
    this.#rows.set(file, this.#createRow(file));
    this.update();
    // An edited file that is chosen again takes the place of its earlier pick.
    for (const earlier of namesakes) hasChanged(earlier).then((changed) => changed && this.#remove(earlier));
  }

  clear() {
    this.#rows.clear();
    this.update();
  }

  /** Marks the files that cannot be sent, and resolves to a message for each thing that is wrong. */
  async check() {
    const { maxCount } = this.#input.dataset;
    const { size } = this.#rows;
    const label = this.#input.labels[0].textContent;
    const problems = size > maxCount ? [`${label}: choose at most ${maxCount} files, not ${size}.`] : [];
    for (const [file, row] of this.#rows) {
      const problem = (await hasChanged(file)) ? CHANGED : sizeProblem(file, this.#input);
      showProblem(row, problem);
      if (problem) problems.push(`${file.name}: ${problem}`);
    }
    return problems;
  }

  /** Marks a file that the server has refused. It gives only the name, so a namesake is marked too. */
  markRefused(field, name, problem) {
    if (field !== this.#input.name) return;
    for (const [file, row] of this.#rows) if (file.name === name) showProblem(row, problem);
  }

  /** Makes the input and the list show the chosen files. */
  update() {
    const transfer = new DataTransfer();
    for (const file of this.#rows.keys()) transfer.items.add(file);
    this.#input.files = transfer.files;
    this.#list.replaceChildren(...this.#rows.values());
  }

  #remove(file) {
    this.#rows.delete(file);
    this.update();
  }

  #createRow(file) {
    const row = this.#template.content.firstElementChild.cloneNode(true);
    row.querySelector('.name').textContent = file.name;
    row.querySelector('.size').textContent = formatSize(file.size);
    showPreview(row.querySelector('.preview'), file);
    showProblem(row, sizeProblem(file, this.#input));
    const button = row.querySelector('button');
    button.ariaLabel = `Remove ${file.name}`;
    button.addEventListener('click', () => {
      const neighbour = row.nextElementSibling ?? row.previousElementSibling;
      this.#remove(file);
      (neighbour?.querySelector('button') ?? this.#input).focus();
    });
    return row;
  }
}
