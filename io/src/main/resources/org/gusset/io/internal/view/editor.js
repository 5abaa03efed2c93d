// The model's text: errors at their lines, completion, and splices that undo in one step.
/* global CodeMirror */
import {ask, byId, element} from './page.js';

export const editor = CodeMirror(byId('editor'), {
  mode: 'yaml',
  lineNumbers: true,
  lineWrapping: true,
  styleActiveLine: true,
  matchBrackets: true,
  indentUnit: 2,
  screenReaderLabel: "The model's text. Escape leaves it.",
  extraKeys: {
    'Ctrl-Space': 'autocomplete',
    'Ctrl-/': 'toggleComment',
    'Cmd-/': 'toggleComment',
    'Tab': 'indentMore',
    'Shift-Tab': 'indentLess',
    'Esc': () => byId('canvas').focus(),
  },
  hintOptions: {hint: complete, completeSingle: false},
});

let vocabulary = {keys: {}, catalogue: []};
let modelNames = [];
let marks = [];

ask('words').then(words => { vocabulary = words; });

export function offerNames(names) {
  modelNames = names;
}

/** Applies splices, each to the text that the last left, as one step of the undo history. */
export function splice(splices) {
  editor.operation(() => splices.forEach(([from, to, text]) =>
    editor.replaceRange(text, editor.posFromIndex(from), editor.posFromIndex(to), 'drawing')));
}

/** Replaces only what differs, so that the cursor and the scroll stay. */
export function setText(text) {
  const old = editor.getValue();
  let head = 0;
  let tail = 0;
  while (head < old.length && old[head] === text[head]) head++;
  while (tail < Math.min(old.length, text.length) - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (old !== text) {
    splice([[head, old.length - tail, text.slice(head, text.length - tail)]]);
  }
}

/** Lines and columns count from 1. */
export function goTo(line, column = 1) {
  editor.setCursor(line - 1, column - 1);
  editor.scrollIntoView(null, 80);
}

/** A problem has a severity, a text, and a line and column, which are 0 if it is not in this text. */
export function showProblems(problems) {
  editor.operation(() => {
    marks.forEach(clear => clear());
    marks = problems.filter(problem => problem.line > 0).map(mark);
  });
  byId('problems').replaceChildren(...problems.map(problem => {
    const text = `${problem.severity === 'error' ? 'Error' : 'Warning'}${problem.line ? `, line ${problem.line}` : ''}: ${problem.text}`;
    const button = element('button', text, {className: problem.severity});
    button.onclick = () => problem.line && (goTo(problem.line, problem.column), editor.focus());
    const item = element('li');
    item.append(button);
    return item;
  }));
}

function mark({severity, line, text}) {
  const handle = editor.addLineClass(Math.min(line, editor.lineCount()) - 1, 'background', `line-${severity}`);
  const note = severity === 'error' && editor.addLineWidget(handle, element('div', text, {className: 'note'}));
  return () => {
    editor.removeLineClass(handle, 'background', `line-${severity}`);
    if (note) note.clear();
  };
}

/** Keys of the part that the cursor is in; after a colon or in a list, its keywords and the model's own names. */
function complete() {
  const cursor = editor.getCursor();
  const before = editor.getLine(cursor.line).slice(0, cursor.ch);
  const part = partAt(cursor.line);
  const sectionName = /(?:section|catalogue)"?: *\[?(?:[^[\]{}:]*, *)?"?([\w ./-]*)$/.exec(before)
    ?? (part === 'sections' && /^ +[^{:]+: +"?([\w ./-]*)$/.exec(before));
  const typed = sectionName ? sectionName[1] : /[\w$]*$/.exec(before)[0];
  const isValue = /(:[^,{]*|\[[^\]{]*)$/.test(before);
  const words = sectionName ? [...modelNames, ...vocabulary.catalogue]
    : isValue ? [...modelNames, ...vocabulary.keywords]
    : (vocabulary.keys[typed === before ? '' : part] ?? []).map(key => `${key}: `);
  const plain = word => word.toLowerCase().replaceAll(' ', '');
  const list = /#/.test(before) ? [] : words.filter(word => plain(word).startsWith(plain(typed)) && word !== typed);
  return {list: list.slice(0, 60), from: {line: cursor.line, ch: cursor.ch - typed.length}, to: cursor};
}

function partAt(line) {
  for (let above = line; above >= 0; above--) {
    const key = /^(\w+):/.exec(editor.getLine(above));
    if (key) return key[1];
  }
  return '';
}

// The list opens by itself from a word's second letter, but Enter takes from it only once it has been moved into,
// so that a name which starts another word can still end a line.
editor.on('inputRead', (_, change) => {
  const before = editor.getLine(change.to.line).slice(0, editor.getCursor().ch);
  if (change.origin === '+input' && /[A-Za-z]\w$/.test(before) && !editor.state.completionActive) {
    let entered = false;
    const move = step => (_editor, menu) => { entered = true; menu.moveFocus(step); };
    editor.showHint({customKeys: {
      Up: move(-1),
      Down: move(1),
      Tab: (_editor, menu) => menu.pick(),
      Esc: (_editor, menu) => menu.close(),
      Enter: (_editor, menu) => entered ? menu.pick() : (menu.close(), CodeMirror.Pass),
    }});
  }
});
