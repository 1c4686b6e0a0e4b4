// Carries out the Dockerfile's steps in plain folders, for machines with no container engine.
// It shows that the steps fit together. The base image and the change of user are not tried.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';

export interface Image {
  workdir: string;
  variables: Record<string, string>;
  user: string;
  command: string[];
  healthCheck: string[];
}

const execForm = (text: string): string[] => JSON.parse(text.slice(text.indexOf('['))) as string[];

/** Each stage gets a folder under `root` that stands for its whole file system. */
export function followDockerfile(context: string, root: string): Image {
  const image: Image = { workdir: '', variables: {}, user: 'root', command: [], healthCheck: [] };
  let stage = '';
  const inStage = (text: string): string =>
    text.replace(/(?<=^|[\s:])\/(?=app|data)/g, `${stage}/`);

  const steps: Record<string, (rest: string) => unknown> = {
    FROM: (rest) => (stage = join(root, /AS (\w+)/.exec(rest)?.[1] ?? 'final')),
    WORKDIR: (rest) => mkdirSync((image.workdir = inStage(rest)), { recursive: true }),
    COPY: (rest) => {
      const [, from, source = '', target = ''] = /^(?:--from=(\w+) )?(\S+) (\S+)$/.exec(rest) ?? [];
      cpSync(join(from ? join(root, from) : context, source), join(image.workdir, target), {
        recursive: true,
        verbatimSymlinks: true,
      });
    },
    RUN: (rest) =>
      execSync(inStage(rest).replace('-o node', `-o ${userInfo().username}`), {
        cwd: image.workdir,
        stdio: 'inherit',
      }),
    ENV: (rest) => {
      for (const [, name = '', value = ''] of inStage(rest).matchAll(/(\w+)=(\S+)/g))
        image.variables[name] = value;
    },
    USER: (rest) => (image.user = rest),
    HEALTHCHECK: (rest) => (image.healthCheck = execForm(rest)),
    ENTRYPOINT: (rest) => (image.command = execForm(rest)),
    CMD: (rest) => image.command.push(...execForm(rest)),
    VOLUME: () => undefined,
    EXPOSE: () => undefined,
  };
  for (const [, instruction = '', rest = ''] of readFileSync(
    join(context, 'Dockerfile'),
    'utf8',
  ).matchAll(/^([A-Z]+) (.*)$/gm)) {
    const step = steps[instruction];
    if (!step) throw new Error(`This script cannot follow the Dockerfile's ${instruction}.`);
    step(rest);
  }
  return image;
}
