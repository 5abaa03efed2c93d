// Solves the text whenever it changes, and shows what comes back.
import {show, view, wantedScale} from './canvas.js';
import {editor, offerNames, showProblems} from './editor.js';
import {open, save} from './file.js';
import {ask, byId, element} from './page.js';
import {model} from './parts.js';
import {point, pointer} from './pointer.js';
import {showSliders} from './sliders.js';
import {choose, tools} from './tools.js';

/** A request that takes longer than this is cancelled by the next edit; a quicker one is let finish, so a slider animates. */
const PATIENCE_MILLISECONDS = 150;

/** What the user has chosen to see. */
const chosen = {loading: '', show: '', place: ''};

let newest = 0;
let running = null;
let wanted = false;
let drawnScale = 0;
let cases = [];
let waiting = [];

function refresh() {
  document.body.dataset.idle = false;
  wanted = true;
  if (!running || running.isSlow) send();
}

async function send() {
  const request = {number: ++newest, isSlow: false};
  const text = editor.getValue();
  [running, wanted, drawnScale] = [request, false, wantedScale()];
  const timer = setTimeout(() => {
    request.isSlow = true;
    byId('busy').hidden = false;
    if (wanted) send();
  }, PATIENCE_MILLISECONDS);
  const scene = await ask('solve', {text, ...chosen, scale: drawnScale, editing: tools.current === 'select' ? '' : 'yes'})
    .catch(failure => ({problems: [{severity: 'error', line: 0, text: failure.message}]}));
  clearTimeout(timer);
  if (request.number !== newest) return;
  running = null;
  if (!scene.cancelled) present(scene, text === editor.getValue());
  point();
  if (wanted || scene.cancelled) {
    send();
  } else {
    byId('busy').hidden = true;
    document.body.dataset.idle = true;
    waiting.splice(0).forEach(done => done());
  }
}

/** Lines and columns are used only if the text is still the one that they were found in. */
function present(scene, isCurrent) {
  const stale = !scene.verdict;
  document.body.classList.toggle('stale', stale);
  byId('stale').hidden = !stale;
  if (isCurrent) showProblems(scene.problems);
  if (stale) return;
  Object.assign(model, {nodes: scene.nodes, members: scene.members, outline: scene.outline});
  if (isCurrent) showSliders(scene.outline.parameters);
  offerNames(scene.names);
  cases = scene.cases;
  byId('verdict').className = scene.verdict.state;
  byId('verdict').firstChild.textContent = scene.verdict.headline;
  byId('reasons').textContent = scene.verdict.lines.join('\n');
  byId('unchecked').hidden = !scene.verdict.unchecked?.length;
  byId('unchecked').lastChild.textContent = scene.verdict.unchecked?.join(' ');
  showChoices(scene);
  byId('caption').replaceChildren(element('strong', `${scene.drawing?.title ?? 'Choose Node or Member below, and draw'}.`), ` ${scene.drawing?.notes ?? ''}`);
  show(scene.drawing);
}

/** Controls are made again only when their choices change, so that they keep the keyboard's focus. */
function fill(parent, choices, make) {
  if (parent.dataset.choices !== JSON.stringify(choices)) {
    parent.dataset.choices = JSON.stringify(choices);
    parent.replaceChildren(...choices.map(([value, title]) => make(value, title)));
  }
}

function showChoices(scene) {
  fill(byId('loading'), scene.loadings, (value, title) => element('option', title, {value}));
  Object.assign(byId('loading'), {value: scene.loading, hidden: scene.loadings.length < 2});
  fill(byId('shows'), scene.shows, (value, title) => element('button', title, {value, onclick: () => pick({show: value})}));
  [...byId('shows').children].forEach(button => button.setAttribute('aria-pressed', button.value === scene.show));
  pointer.traveller = scene.traveller;
  byId('travel').hidden = !scene.traveller;
  if (scene.traveller) {
    Object.assign(byId('place'), {min: scene.traveller.least, max: scene.traveller.most});
    if (!wanted) byId('place').value = scene.traveller.place;
    byId('travel').lastChild.textContent = scene.traveller.shown;
  }
}

function pick(choice) {
  Object.assign(chosen, choice);
  refresh();
}

byId('loading').onchange = () => pick({loading: byId('loading').value, place: ''});
byId('place').oninput = () => pointer.onTravel(byId('place').value);
byId('undo').onclick = () => editor.undo();

// The picture's bounds change as a load travels, and the structure should not move with them.
pointer.onTravel = place => { view.fitting = false; pick({place}); };
pointer.onFit = refresh;
pointer.read = async (member, fraction) => (await ask('read', {member, fraction})).text;
tools.onChanged = refresh;
tools.drawn = () => running ? new Promise(done => waiting.push(done)) : Promise.resolve();
tools.loadCase = () => cases.find(name => byId('loading').value === `loading:${name}` && name !== 'default') ?? '';

// Once zooming has paused, the picture is drawn again at its new scale.
let zoomTimer;
const overlay = view.onMoved;
view.onMoved = () => {
  overlay();
  clearTimeout(zoomTimer);
  zoomTimer = setTimeout(() => !view.fitting && wantedScale() !== drawnScale && refresh(), 200);
};

document.addEventListener('keydown', event => {
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  if (key === 's') {
    save();
  } else if ((key === 'z' || key === 'y') && !editor.hasFocus() && event.target.type !== 'number') {
    editor.execCommand(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  } else {
    return;
  }
  event.preventDefault();
});

await open(refresh);
editor.on('changes', refresh);
choose('select');
