// Writes docs/reference/api from the comments in the source.
import { basename, join, resolve } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { findPackages } from './workspace.ts';

const root = resolve(import.meta.dirname, '..');
// What several packages export is described under the first. The drop-ins have their originals' API.
const ORDER = ['core', 'form', 'node'];
const rank = (name: string) => (ORDER.includes(basename(name)) ? ORDER.indexOf(basename(name)) : ORDER.length);
const packages = findPackages(join(root, 'packages'))
  .filter(({ directory }) => !directory.includes(join('packages', 'compat')))
  .sort((a, b) => rank(a.name) - rank(b.name) || a.name.localeCompare(b.name));

const app = await Application.bootstrapWithPlugins({
  name: 'API',
  entryPoints: packages.map(({ sources }) => sources['.']),
  tsconfig: join(root, 'tsconfig.json'),
  out: join(root, 'docs/reference/api'),
  plugin: ['typedoc-plugin-markdown'],
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  skipErrorChecking: true,
  sortEntryPoints: false,
  validation: { notExported: false },
  logLevel: 'Warn',
  ...{
    router: 'module',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
  },
});
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const [at, module] of project.getChildrenByKind(ReflectionKind.Module).entries()) {
    module.name = basename(packages[at].name);
  }
});

const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;
