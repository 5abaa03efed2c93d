
// Switches between cases, and shows the values under the pointer. PointerData.java describes the data.
"use strict";
document.documentElement.classList.add("scripted");

// In pixels: how far from a member the pointer still reads it, how near to a jump it snaps to it,
// and the least step between the round distances that it reads at.
const REACH = 70;
const SNAP = 4;
const STEP = 2.4;
// Values come to eight digits, so anything this small beside its neighbours is zero.
const ROUNDING = 1e-7;

// The drawings of a case that its values belong to.
const READABLE = ".case figure:not([data-drawing^=buckling], [data-drawing^=collapse]) svg[data-transform]";

function format(value, digits = 4) {
  const size = Math.abs(value);
  if (size === 0) return "0";
  const plain = Math.min(Math.max(digits, Math.floor(Math.log10(size)) + 1), 15);
  const text = size >= 1e-4 && size < 1e7
    ? String(Number(value.toPrecision(plain)))
    : Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  return text.replace(/^-/, "−");
}

function withUnit(text, unit) {
  return unit ? `${text} ${unit}` : text;
}

// The barycentric formula on Chebyshev points, at a fraction of the piece.
function interpolate(values, fraction) {
  const degree = values.length - 1;
  if (degree === 0) return values[0];
  let sum = 0;
  let weights = 0;
  for (const [i, value] of values.entries()) {
    const gap = fraction - (1 - Math.cos(Math.PI * i / degree)) / 2;
    if (gap === 0) return value;
    const weight = (i % 2 ? -1 : 1) * (i % degree ? 1 : 0.5) / gap;
    sum += weight * value;
    weights += weight;
  }
  return Math.abs(sum / weights) > ROUNDING * Math.max(...values.map(Math.abs)) ? sum / weights : 0;
}

// The values just before and just after x.
function sides(pieces, x) {
  const found = [];
  let from = 0;
  for (const [to, ...values] of pieces) {
    if (from <= x && x <= to) found.push(interpolate(values, to > from ? (x - from) / (to - from) : 0));
    from = to;
  }
  return found;
}

// The item of a list whose first number is nearest to x.
function closest(items, x) {
  return items.reduce((best, item) => Math.abs(item[0] - x) < Math.abs(best[0] - x) ? item : best);
}

function describeValue(data, curve, x, leftward) {
  if (!data.envelope) {
    const texts = [...new Set(sides(curve, x).map(value => format(value)))];
    return [(leftward ? texts.reverse() : texts).join(" | "), ""];
  }
  const [, least, leastCase, most, mostCase] = closest(curve, x);
  if (least === most) return [format(most), ""];
  const cases = data.cases.length > 1 ? `  (${data.cases[leastCase]}; ${data.cases[mostCase]})` : "";
  return [`${format(least)} to ${format(most)}`, cases];
}

function nearest(members, point) {
  let best = null;
  for (const member of members) {
    const [, , x1, y1, x2, y2] = member;
    const [dx, dy] = [x2 - x1, y2 - y1];
    const fraction = Math.max(0, Math.min(1, ((point.x - x1) * dx + (point.y - y1) * dy) / (dx * dx + dy * dy) || 0));
    const distance = Math.hypot(x1 + fraction * dx - point.x, y1 + fraction * dy - point.y);
    if (!best || distance < best.distance) best = { member, fraction, distance };
  }
  return best;
}

// A break near the pointer, or else a round distance, so that the values are those of the distance shown.
function snapped(data, member, fraction) {
  const [, , x1, y1, x2, y2, length, quantities] = member;
  const perPixel = length / Math.max(1, Math.hypot(x2 - x1, y2 - y1));
  const x = fraction * length;
  const [end] = closest(data.envelope ? quantities.flat() : [[0], ...quantities.flat()], x);
  if (data.envelope || Math.abs(end - x) <= SNAP * perPixel) return end;
  const decade = 10 ** Math.floor(Math.log10(STEP * perPixel));
  const step = decade * [1, 2, 5, 10].find(multiple => multiple * decade >= STEP * perPixel);
  return Math.min(length, Number((Math.round(x / step) * step).toPrecision(8)));
}

function read(data, point) {
  const found = nearest(data.members, point);
  if (!found || (found.distance > REACH && !data.beam)) return null;
  const [name, node, x1, y1, x2, y2, length, quantities] = found.member;
  const x = snapped(data, found.member, found.fraction);
  const place = { x: x1 + (x2 - x1) * x / length, y: y1 + (y2 - y1) * x / length };
  const lines = [`${name}, ${withUnit(format(x, 6), data.length)} from ${node}`];
  if (data.beam) {
    const [left, scale] = data.beam;
    const decimals = Math.max(0, Math.min(20, Math.ceil(Math.log10(scale)) + 1));
    lines.push(`x = ${withUnit(format(Number((left + place.x / scale).toFixed(decimals)), 8), data.length)}`);
  }
  quantities.forEach((curve, index) => {
    if (curve.length === 0) return;
    const [value, cases] = describeValue(data, curve, x, data.beam && x1 > x2);
    lines.push(`${data.symbols[index]} = ${withUnit(value, data.units[index])}${cases}`);
  });
  return { place, text: lines.join("\n") };
}

function followPointer() {
  const reading = Object.assign(document.createElement("div"), { id: "reading", hidden: true });
  document.body.append(reading);
  const parsed = new Map();
  let marker = null;
  const show = event => {
    reading.hidden = true;
    marker?.remove();
    const svg = event.target.closest?.(READABLE);
    if (!svg) return;
    const source = svg.closest(".case").querySelector(".values");
    if (!parsed.has(source)) parsed.set(source, JSON.parse(source.content.textContent));
    const data = parsed.get(source);
    const found = read(data, new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse()));
    if (!found) return;
    const { x, y } = found.place;
    const box = svg.viewBox.baseVal;
    marker = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
    marker.setAttribute("class", "marker");
    marker.setAttribute("d", `M${x - 5} ${y}a5 5 0 1 0 10 0a5 5 0 1 0 -10 0` + (data.beam ? `M${x} ${y + 5}V${box.y + box.height}` : ""));
    reading.textContent = found.text;
    reading.hidden = false;
    const beside = (pointer, size, room) => `${Math.max(0, pointer + 18 + size > room ? pointer - 18 - size : pointer + 18)}px`;
    reading.style.left = beside(event.clientX, reading.offsetWidth, document.documentElement.clientWidth);
    reading.style.top = beside(event.clientY, reading.offsetHeight, innerHeight);
  };
  for (const type of ["pointermove", "pointerdown", "scroll"]) document.addEventListener(type, show);
}

function switchCases() {
  const choice = document.getElementById("case");
  const choose = () => document.querySelectorAll(".case")
    .forEach((article, index) => article.classList.toggle("chosen", index === (choice?.selectedIndex ?? 0)));
  choice?.addEventListener("change", choose);
  // Going back to the page restores the choice with no change event.
  addEventListener("pageshow", choose);
  choose();
}

function offerFullPrint() {
  const box = document.getElementById("full");
  if (!box) return;
  const { classList } = document.documentElement;
  box.checked = classList.contains("full");
  box.addEventListener("change", () => classList.toggle("full", box.checked));
}

document.addEventListener("DOMContentLoaded", () => {
  offerFullPrint();
  switchCases();
  followPointer();
});
