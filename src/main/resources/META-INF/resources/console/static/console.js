// Every page works without this script. It adds live updates, filtering as one types, tables that fit a phone, and a
// preview that keeps the chosen file.

const TYPING_PAUSE_MS = 200;
const PATIENCE_MS = 30_000;
const MOST_COLUMNS_ON_A_PHONE = 3;

const liveButton = document.getElementById('live');
const liveRegions = () => [...document.querySelectorAll('[data-live]')];

/** The HTML of each live region as the service last sent it, so that one that has not changed is left alone. */
const served = new Map(liveRegions().map(region => [region.id, region.outerHTML]));
let paused = false;
let timer;
let latestRequest = 0;

async function load(url, options) {
  const response = await fetch(url, options);
  if (response.redirected) location.reload(); // The session has ended.
  return {response, page: new DOMParser().parseFromString(await response.text(), 'text/html')};
}

/** Names each cell of a wide table, so that a phone can show its rows as cards. What still scrolls does so by keyboard too. */
function fit(root) {
  for (const table of root.querySelectorAll('table:not(.gantt)')) {
    const headings = [...table.tHead?.rows[0].cells ?? []];
    if (headings.length <= MOST_COLUMNS_ON_A_PHONE) continue;
    table.classList.add('stacked');
    for (const cell of table.querySelectorAll(':is(tbody, tfoot) td:not([colspan])')) {
      const heading = headings[cell.cellIndex];
      cell.classList.toggle('blank', !cell.textContent.trim());
      if (heading?.tagName === 'TH') cell.dataset.label = heading.textContent;
    }
  }
  for (const box of root.querySelectorAll('.scroll, .panel:has(> table)')) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
}

/** Swaps a region, keeping its keyboard focus, its open details and how far it is scrolled. */
function replace(region, fresh) {
  const same = (one, other) => one.outerHTML === other.outerHTML && one.form?.action === other.form?.action;
  const focused = region.contains(document.activeElement) ? document.activeElement : null;
  const open = [...region.querySelectorAll('details[open][id]')].map(details => details.id);
  const offsets = [...region.querySelectorAll('.scroll')].map(box => box.scrollLeft);
  region.replaceWith(fresh);
  fit(fresh);
  fresh.querySelectorAll('details[id]').forEach(details => details.open = open.includes(details.id));
  fresh.querySelectorAll('.scroll').forEach((box, i) => box.scrollLeft = offsets[i] ?? 0);
  if (focused) {
    [...fresh.querySelectorAll(focused.tagName)].find(other => same(other, focused))?.focus({preventScroll: true});
  }
}

/** Whether a swap would take something from under the reader's hands. */
function isInUse(region) {
  const selection = getSelection();
  return (!selection.isCollapsed && region.contains(selection.anchorNode))
    || region.querySelector('input:focus')
    || [...region.querySelectorAll('select')].some(list => list.selectedIndex > 0 || list.matches(':focus'));
}

async function refresh() {
  clearTimeout(timer);
  const request = ++latestRequest;
  let reached = false;
  try {
    const {response, page} = await load(location.href, {signal: AbortSignal.timeout(PATIENCE_MS)});
    if (request !== latestRequest) return;
    reached = response.ok;
    for (const region of reached ? liveRegions() : []) {
      const fresh = page.getElementById(region.id);
      if (!fresh) return location.reload();
      if (fresh.outerHTML !== served.get(region.id) && !isInUse(region)) {
        served.set(region.id, fresh.outerHTML);
        replace(region, fresh);
      }
    }
  } catch {
    if (request !== latestRequest) return;
  }
  schedule(reached);
}

function schedule(reached = true) {
  clearTimeout(timer);
  const [first] = liveRegions();
  const state = paused ? 'Paused' : reached ? 'Live' : 'No connection';
  liveButton.hidden = !first;
  liveButton.textContent = liveButton.dataset.state = state;
  if (first && !paused && !document.hidden) timer = setTimeout(refresh, 1000 * first.dataset.live);
}

function filter(form) {
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value)).toString();
  history.replaceState(null, '', location.pathname + (query && `?${query}`));
  latestRequest++;
  clearTimeout(timer);
  timer = setTimeout(refresh, TYPING_PAUSE_MS);
}

/** Posts a form and shows the answer in place, since loading a page would forget the chosen file. */
async function submitInPlace(form, button) {
  const target = document.getElementById(form.dataset.into);
  const complain = text => target.replaceChildren(
    Object.assign(document.createElement('p'), {className: 'notice bad', textContent: text}));
  try {
    const {response, page} = await load(form.action, {method: 'POST', body: new FormData(form, button)});
    const outcome = page.getElementById(target.id);
    if (outcome) {
      target.replaceChildren(...outcome.childNodes);
      fit(target);
      (target.querySelector('[aria-invalid]') ?? target.querySelector('button, a'))?.focus();
    } else {
      complain(page.querySelector('main p')?.textContent ?? `The service answered ${response.status}.`);
    }
  } catch {
    complain('The file could not be sent. If it has changed since you chose it, choose it again.');
  }
}

/** Marks a form as at work, and returns what undoes that. */
function markBusy(form, button) {
  const label = button.textContent;
  form.ariaBusy = 'true';
  button.textContent = form.dataset.busy;
  return () => {
    form.ariaBusy = null;
    button.textContent = label;
  };
}

document.addEventListener('submit', event => {
  const {target: form, submitter: button} = event;
  if (form.ariaBusy || (button?.dataset.confirm && !confirm(button.dataset.confirm))) {
    event.preventDefault();
  } else if (form.dataset.into) {
    event.preventDefault();
    submitInPlace(form, button).finally(markBusy(form, button));
  } else if (form.dataset.busy) {
    addEventListener('pagehide', markBusy(form, button), {once: true});
  }
});

document.addEventListener('input', ({target: {form, type}}) => {
  if (form?.matches('[data-filter]')) filter(form);
  // A preview must not outlive the file or the choices that it was of.
  if (form?.dataset.into) {
    form.querySelectorAll(type === 'file' ? `#${form.dataset.into} > *` : '[data-preview]').forEach(part => part.remove());
  }
});

document.addEventListener('keydown', event => {
  const search = document.querySelector('input[type=search]');
  if (event.key === '/' && search && !event.target.matches('input, textarea, select')) {
    event.preventDefault();
    search.focus();
  }
});

document.addEventListener('visibilitychange', () => document.hidden || paused || !served.size ? schedule() : refresh());
liveButton.addEventListener('click', () => (paused = !paused) ? schedule() : refresh());
document.querySelector('[data-print]')?.addEventListener('click', () => print());
document.querySelector('[aria-invalid]')?.focus();

const zone = document.querySelector('[data-guess-zone] [name=timeZone]');
if (zone && !zone.value) zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;

addEventListener('resize', () => fit(document));
fit(document);
schedule();
