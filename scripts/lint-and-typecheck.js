// Does what `tsc` and `eslint .` do. Each would work out every type for itself, so here they share one program.
import { ESLint } from 'eslint';
import ts from 'typescript';
import { TYPED_SOURCES } from '../eslint.config.js';

/** @type {ts.FormatDiagnosticsHost} */
const host = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => '\n',
};

const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic: (problem) => console.error(ts.formatDiagnostic(problem, host)),
});
if (!config) throw new Error('tsconfig.json could not be read.');
const program = ts.createProgram({
  rootNames: config.fileNames,
  options: config.options,
  configFileParsingDiagnostics: config.errors,
});
const typeErrors = ts.getPreEmitDiagnostics(program);
process.stdout.write(ts.formatDiagnostics(typeErrors, host));

const eslint = new ESLint({
  overrideConfig: {
    files: TYPED_SOURCES,
    languageOptions: { parserOptions: { projectService: false, programs: [program] } },
  },
});
const results = await eslint.lintFiles('.');
process.stdout.write(await (await eslint.loadFormatter()).format(results));

if (typeErrors.length > 0 || results.some(({ errorCount }) => errorCount > 0)) process.exitCode = 1;
