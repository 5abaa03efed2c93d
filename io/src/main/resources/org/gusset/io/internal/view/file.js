// The file on disk: opening, saving, following changes from elsewhere, and keeping unsaved text in the browser.
import {editor, setText} from './editor.js';
import {ask, byId, element, notify} from './page.js';

const POLL_MILLISECONDS = 400;

/** The file as it was last seen. */
let disk;
let tables;
let connected = true;
let saving = false;
/** What this page last put in the browser's store, or found there. Other pages of the same model share the store. */
let stored = null;
/** While the user is asked which text to keep: the stamp of the file that the edits were made to. */
let editedStamp = null;

const isEdited = () => editor.getValue() !== disk.text;

export async function open(onTablesChanged) {
  disk = await ask('open');
  editor.setValue(disk.text);
  editor.clearHistory();
  const kept = keptText();
  editor.on('changes', keep);
  if (kept && kept.text !== disk.text) {
    editedStamp = kept.stamp === disk.stamp ? null : kept.stamp;
    setText(kept.text);
    if (kept.stamp === disk.stamp) {
      notify('Your unsaved text has been restored. Undo goes back to the file.');
    } else {
      settleConflict();
    }
  }
  keep();
  // Another page may have stored its own text since, and a reload should bring back this one's.
  window.onpagehide = () => {
    stored = null;
    if (connected) keep();
  };
  byId('save').onclick = save;
  byId('export').onclick = exportReport;
  setTimeout(follow, POLL_MILLISECONDS, onTablesChanged);
}

/** Null if there is none, or the browser's store is turned off. */
function keptText() {
  try {
    stored = localStorage.getItem(disk.key);
    return JSON.parse(stored);
  } catch {
    return null;
  }
}

function keep() {
  let state = !isEdited() && disk.exists ? '' : 'not saved';
  try {
    store(isEdited() ? JSON.stringify({text: editor.getValue(), stamp: editedStamp ?? disk.stamp}) : null);
    window.onbeforeunload = null;
  } catch {
    // The browser's store is full or turned off, so closing the page would lose the text.
    window.onbeforeunload = isEdited() ? event => event.preventDefault() : null;
  }
  state = connected ? state : `${state} · gusset view has stopped; run it again, and this text returns`;
  byId('name').textContent = disk.name;
  byId('saved').textContent = state;
  document.title = `${state ? '• ' : ''}${disk.name} · Gusset`;
}

/** Only a change is written, so that a page left open from an earlier run does not undo what a newer one stores. */
function store(unsaved) {
  if (unsaved === stored) return;
  if (unsaved !== null) {
    localStorage.setItem(disk.key, unsaved);
  } else if (localStorage.getItem(disk.key) === stored) {
    localStorage.removeItem(disk.key);
  }
  stored = unsaved;
}

async function follow(onTablesChanged) {
  try {
    const seen = disk.stamp;
    const now = await ask('stamps');
    connected = true;
    if (now.stamp !== seen && seen === disk.stamp && !saving && !byId('conflict').open) {
      await takeChange();
    }
    if (tables !== undefined && now.tables !== tables) onTablesChanged();
    tables = now.tables;
  } catch {
    connected = false;
  }
  keep();
  setTimeout(follow, POLL_MILLISECONDS, onTablesChanged);
}

async function takeChange() {
  const changed = await ask('open');
  const clashes = isEdited() && changed.text !== editor.getValue();
  editedStamp = changed.exists && clashes ? disk.stamp : null;
  // Some editors remove a file for a moment as they save it. If it has gone for good, the text here is all there is.
  disk = changed.exists ? changed : {...changed, text: disk.text};
  if (changed.exists && clashes) {
    await settleConflict();
  } else if (changed.exists) {
    setText(disk.text);
  }
}

/** Says whether the user's own text is kept. Closing the question keeps it. */
function settleConflict() {
  const dialog = byId('conflict');
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise(done => dialog.addEventListener('close', () => {
    editedStamp = null;
    if (dialog.returnValue === 'disk') setText(disk.text);
    keep();
    done(dialog.returnValue === 'mine');
  }, {once: true}));
}

export async function save() {
  if (saving || byId('conflict').open) return;
  saving = true;
  const text = editor.getValue();
  try {
    const reply = await ask('save', {text, stamp: disk.stamp});
    if (reply.conflict) {
      await takeChange();
      notify('Not saved: the file had changed. Save again to replace it.');
    } else if (reply.refusal) {
      notify(`Not saved: ${reply.refusal}.`);
    } else {
      disk = {...disk, text, stamp: reply.stamp, exists: true};
    }
  } catch (failure) {
    notify(`Not saved: ${failure.message}`);
  }
  saving = false;
  keep();
}

async function exportReport() {
  const reply = await ask('report', {text: editor.getValue()}).catch(failure => ({refusal: failure.message}));
  if (reply.refusal) {
    notify(`No report: ${reply.refusal}.`);
    return;
  }
  const href = URL.createObjectURL(new Blob([reply.html], {type: 'text/html'}));
  element('a', '', {href, download: `${disk.name.replace(/\.\w+$/, '')}.html`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
