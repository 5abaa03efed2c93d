// The drawing, seen through a camera that maps the model's coordinates to the screen.
import {byId, roundStep, shape, tidy} from './page.js';

const svg = byId('canvas');
const MARGIN = 16;
const MOST_MAGNIFICATION = 1.6;
const MOTION_PIXELS = 40;

let camera = new DOMMatrix([60, 0, 0, -60, 140, 420]);
let drawing = null;
let frame;

export const view = {
  /** Whether the camera follows the drawing, as it does until the user moves it or starts to draw. */
  fitting: true,
  showsGrid: false,
  onMoved: () => {},
};

export const toScreen = (x, y) => new DOMPoint(x, y).matrixTransform(camera);
export const toModel = point => new DOMPoint(point.x, point.y).matrixTransform(camera.inverse());

/** The scale at which to draw, so that labels keep their size; 0 leaves it to the drawing. */
export const wantedScale = () => view.fitting || camera.a !== -camera.d ? 0 : camera.a;

export function gridSpacing() {
  return byId('spacing').valueAsNumber > 0 ? byId('spacing').valueAsNumber : roundStep(56 / camera.a);
}

export function snapped(point) {
  const step = gridSpacing();
  return {x: tidy(Math.round(point.x / step) * step) + 0, y: tidy(Math.round(point.y / step) * step) + 0};
}

/** The markup comes from the report's renderer, which escapes the user's text. */
export function show(next) {
  drawing = next;
  byId('picture').innerHTML = next?.markup ?? '';
  byId('picture').setAttribute('font-family', next?.font ?? '');
  place();
  cancelAnimationFrame(frame);
  byId('motion').removeAttribute('d');
  if (next?.motion?.length && !matchMedia('(prefers-reduced-motion)').matches) frame = requestAnimationFrame(animate);
}

export function fit() {
  view.fitting = true;
  place();
}

/** A fitted structure fills the paper, so this steps back from it to leave room for more. */
export function makeRoom() {
  if (view.fitting && drawing) zoom(0.5, {x: svg.clientWidth * 0.3, y: svg.clientHeight * 0.9});
}

export function pan(dx, dy) {
  move(new DOMMatrix().translate(dx, dy));
}

export function zoom(factor, about) {
  const scale = camera.a * factor;
  if (scale > 1e-9 && scale < 1e9) move(new DOMMatrix().scale(factor, factor, 1, about.x, about.y));
}

function move(onScreen) {
  view.fitting = false;
  camera = onScreen.multiply(camera);
  place();
}

export function place() {
  const {width, height} = svg.getBoundingClientRect();
  if (drawing) {
    const [left, top, across, down] = drawing.bounds;
    const toPicture = new DOMMatrix(drawing.transform);
    if (view.fitting) {
      const scale = Math.min(MOST_MAGNIFICATION, (width - 2 * MARGIN) / across, (height - 2 * MARGIN) / down);
      camera = new DOMMatrix().translate(width / 2, height / 2).scale(scale).translate(-left - across / 2, -top - down / 2).multiply(toPicture);
    }
    byId('picture').setAttribute('transform', camera.multiply(toPicture.inverse()).toString());
  }
  byId('grid').replaceChildren(...(view.showsGrid ? grid(width, height) : []));
  view.onMoved();
}

function grid(width, height) {
  const step = gridSpacing();
  const low = toModel({x: 0, y: height});
  const high = toModel({x: width, y: 0});
  const multiples = (from, to) => (to - from) / step > 300 ? []
    : Array.from({length: Math.ceil((to - from) / step)}, (_, i) => Math.ceil(from / step) + i);
  const labelled = n => n % Math.ceil(44 / (step * camera.a)) === 0;
  return [
    ...multiples(low.x, high.x).flatMap(n => {
      const {x} = toScreen(n * step, 0);
      return [shape('line', {x1: x, x2: x, y1: 0, y2: height}), shape('text', {x: x + 2, y: height - 3}, labelled(n) ? tidy(n * step) : '')];
    }),
    ...multiples(low.y, high.y).flatMap(n => {
      const {y} = toScreen(0, n * step);
      return [shape('line', {x1: 0, x2: width, y1: y, y2: y}), shape('text', {x: 2, y: y - 2}, labelled(n) ? tidy(n * step) : '')];
    }),
  ];
}

/** Each curve is a run of x, y and their movements, of which the greatest is 1. */
function animate(time) {
  const reach = MOTION_PIXELS * Math.sin(time / 260);
  byId('motion').setAttribute('d', drawing.motion.map(curve => 'M' + curve.map(([x, y, dx, dy]) =>
    `${(camera.a * x + camera.e + reach * dx).toFixed(1)} ${(camera.d * y + camera.f - reach * dy).toFixed(1)}`).join('L')).join(''));
  frame = requestAnimationFrame(animate);
}

new ResizeObserver(place).observe(svg);
byId('spacing').oninput = place;
