import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';

// `npm run` exports the checkout's settings, which a new project would not have.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package_|config_local_prefix)/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/**
 * A user's project. `source` gives the `specs` to install, what `core` and `react` are then
 * called, and whether to try the `older` of the tools that we support.
 */
export class Project {
  constructor(folder, source) {
    this.folder = folder;
    this.source = source;
  }

  write(path, text) {
    const { core, react } = this.source;
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(
      join(this.folder, path),
      text.replaceAll('@mortise/core', core).replaceAll('@mortise/react', react),
    );
  }

  copy(template) {
    for (const path of readdirSync(template, { recursive: true })) {
      if (statSync(join(template, path)).isFile())
        this.write(path, readFileSync(join(template, path), 'utf8'));
    }
  }

  run(command) {
    execSync(command, { cwd: this.folder, env, stdio: 'inherit' });
  }

  install(...others) {
    const specs = [...this.source.specs, ...others].map((spec) => `"${spec}"`);
    this.run(`npm install --no-audit --no-fund ${specs.join(' ')}`);
  }

  /** Runs a server's script for as long as `visit` takes, and gives it the address that it prints. */
  async serve(script, args, visit) {
    const server = spawn(process.execPath, [script, ...args], {
      cwd: this.folder,
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const exited = once(server, 'exit');
    const timeout = setTimeout(() => server.kill(), 60_000);
    try {
      let url;
      for await (const line of createInterface(server.stdout)) {
        [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
        if (url) break;
      }
      clearTimeout(timeout);
      if (!url) throw new Error(`${script} stopped before it printed an address.`);
      server.stdout.resume();
      await visit(url);
    } finally {
      server.kill();
      await exited;
    }
  }
}
