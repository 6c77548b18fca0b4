import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** Lays out text as `npm run lint` wants it. */
export async function prettify(text, parser) {
  return format(text, { ...(await resolveConfig(fileURLToPath(import.meta.url))), parser });
}
