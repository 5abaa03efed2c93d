// A slider for each parameter. It rewrites the first number in the parameter's text, which stays the only truth.
import {editor} from './editor.js';
import {byId, element, roundStep, tidy} from './page.js';

/** A number that starts a value, and not the whole part of a mixed fraction or a power's base. */
const LEADING = /^-?(\d+\.?\d*|\.\d+)(?=(e[-+]?\d+)?($|\s*[*/]|\s*[A-Za-z°]))/i;

let rows = new Map();

/** Each parameter is its name, the line and column of its value, and that value's text. */
export function showSliders(parameters) {
  const names = parameters.map(([name]) => name);
  if (names.join('\n') !== [...rows.keys()].join('\n')) {
    rows = new Map(names.map(name => [name, rows.get(name) ?? newRow(name)]));
    byId('sliders').replaceChildren(...[...rows.values()].map(row => row.label));
  }
  parameters.forEach(([name, line, column, text]) => update(rows.get(name), line, column, text));
}

function newRow(name) {
  const row = {label: element('label'), slider: element('input', '', {type: 'range'}), shown: element('output')};
  row.label.append(element('span', name), row.slider, row.shown);
  row.slider.oninput = () => slide(row);
  return row;
}

function update(row, line, column, text) {
  const number = LEADING.exec(text)?.[0];
  const start = editor.getLine(line - 1)?.indexOf(text, column - 1) ?? -1;
  row.shown.textContent = text;
  row.slider.disabled = number === undefined || start < 0;
  row.slider.title = row.slider.disabled ? 'This follows from a formula; slide the parameters in it.' : '';
  row.mark?.clear();
  if (row.slider.disabled) return;
  // The mark follows the number as the text around it changes.
  row.mark = editor.markText({line: line - 1, ch: start}, {line: line - 1, ch: start + number.length});
  const value = Number(number);
  if (value !== row.slidTo) {
    const reach = Math.abs(value) || 1;
    const step = roundStep(Number.isInteger(value) && reach < 100 && number === text ? Math.max(reach / 20, 0.1) : reach / 50);
    const edge = Math.ceil(2 * reach / step) * step;
    Object.assign(row.slider, {step, min: value > 0 ? 0 : tidy(-edge), max: value < 0 ? 0 : tidy(edge), value});
  }
}

function slide(row) {
  const place = row.mark?.find();
  if (!place) return;
  row.slidTo = Number(row.slider.value);
  // Changes whose origin starts with a star merge into one step of the undo history.
  editor.replaceRange(row.slider.value, place.from, place.to, '*slider');
  row.mark.clear();
  row.mark = editor.markText(place.from, {line: place.from.line, ch: place.from.ch + row.slider.value.length});
}
