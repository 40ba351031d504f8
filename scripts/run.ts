import { ROOT } from "./tree.ts";

/** Runs `command` in `cwd` and returns what it prints. If it fails, throws with all its output. */
export function run(command: string[], cwd: string | URL = ROOT): string {
  const [program, ...args] = command;
  const result = new Deno.Command(program, { args, cwd }).outputSync();
  const [out, errors] = [result.stdout, result.stderr].map((b) => new TextDecoder().decode(b));
  if (!result.success) throw new Error(`${command.join(" ")} failed:\n${out}${errors}`);
  return out;
}
