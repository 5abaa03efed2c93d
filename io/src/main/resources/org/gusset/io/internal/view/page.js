// What every part of the page needs: the server, elements, and a passing notice.

export const byId = id => document.getElementById(id);

/** Posts a form and gives the reply. It throws if the server has stopped or refuses. */
export async function ask(request, fields = {}) {
  const response = await fetch(request, {method: 'POST', body: new URLSearchParams(fields)});
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** An HTML element. Its text is never read as markup. */
export function element(tag, text = '', properties = {}) {
  return Object.assign(document.createElement(tag), {textContent: text}, properties);
}

export function shape(tag, attributes, text = '') {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.textContent = text;
  return made;
}

let noticeTimer;

export function notify(text) {
  Object.assign(byId('notice'), {textContent: text, hidden: false});
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => { byId('notice').hidden = true; }, 7000);
}

/** A number without the last digits' rounding. */
export const tidy = number => Number(number.toPrecision(12));

/** The greatest of 1, 2 or 5 times a power of ten that is at most the given size. */
export function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return tidy(power * [5, 2, 1].find(multiple => multiple * power <= size * (1 + 1e-9)));
}
