// A whole program as a contender, from start to exit.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The command as the root package installs it. */
const BIN = fileURLToPath(new URL('../../../dist/cli/bin.js', import.meta.url));
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
/** Where this is set, Node parses all its certificates at start-up, for 50 ms, though the command uses no network. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Its peak memory is known if it ends by writing its kibibytes to standard error. */
export function program(command: string, args: string[], verify: (output: string) => void) {
  const contender = {
    megabytes: 0,
    run() {
      const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', env, maxBuffer: 1e8 });
      assert.equal(status, 0, stderr);
      contender.megabytes = Math.max(contender.megabytes, (Number.parseInt(stderr, 10) * 1024) / 1e6);
      return stdout;
    },
    check: () => verify(contender.run()),
  };
  return contender;
}

export function dsplib(args: string[], verify: (output: string) => void) {
  return program(process.execPath, ['--import', REPORT_MEMORY, BIN, ...args], verify);
}
