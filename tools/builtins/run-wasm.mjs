// Usage: node run-wasm.mjs VERSION SCRIPT OUTPUT, from a folder where @php-wasm/cli is installed.
// The packaged command line cannot load intl, so this starts the same runtime directly.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(process.cwd() + '/');
const { PHP } = require('@php-wasm/universal');
const { loadNodeRuntime } = require('@php-wasm/node');

const [version, script, output] = process.argv.slice(2);
const php = new PHP(await loadNodeRuntime(version, { withIntl: true, emscriptenOptions: { processId: 1 } }));
const response = await php.run({ code: readFileSync(script, 'utf8') });
writeFileSync(output, response.bytes);
process.exit(0);
