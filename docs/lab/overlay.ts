// The file picker for a measurement.
import { byId, setText } from './dom.js';
import type { Overlay } from './figures.js';
import type { JobOutput } from './jobs.js';
import { Lane } from './lane.js';
import { UNITS, rounded } from './setup.js';

function describe(
  name: string,
  { data: { points, warnings = [] }, ports, count }: JobOutput<'read'>,
): string {
  const [start, stop] = [points[0], points[points.length - 1]].map(({ frequency }) =>
    rounded(frequency / UNITS.GHz, 4),
  );
  const range = count > 1 ? `${count} points from ${start} to ${stop}` : `1 point at ${start}`;
  const port = ports > 1 ? ` It has ${ports} ports, and port 1 is shown.` : '';
  const thinning =
    points.length < count ? ` ${points.length} points are drawn, with the peaks and dips kept.` : '';
  const doubts = warnings.map(({ message }) => ` ${message}`).join('');
  return `${name}: ${range} GHz.${port}${thinning}${doubts}`;
}

export function watchOverlay(onChange: (overlay?: Overlay) => void): void {
  const picker = byId<HTMLInputElement>('overlay');
  const remove = byId('overlay-remove');
  const lane = new Lane();

  const showError = (text: string): void => {
    setText('overlay-error', text);
    picker.ariaInvalid = String(text !== '');
  };
  const show = (overlay?: Overlay, summary = ''): void => {
    setText('overlay-summary', summary);
    showError('');
    remove.hidden = !overlay;
    onChange(overlay);
  };

  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    if (!file) return;
    // Otherwise choosing the same file again, after a new measurement, would fire no event.
    picker.value = '';
    lane.cancel();
    lane.run('read', file, (reply) => {
      if ('output' in reply)
        show({ label: file.name, data: reply.output.data }, describe(file.name, reply.output));
      else showError(`${file.name} could not be read: ${reply.failure.message}`);
    });
  });
  remove.addEventListener('click', () => {
    lane.cancel();
    show();
    picker.focus();
  });
}
