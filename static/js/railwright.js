// Conveniences only: every form works without this file.
"use strict";

const isTextInput = (element) => element.matches("input[type=text], input[type=search], textarea");
const banner = document.getElementById("banner");
let before = { folds: new Map(), step: null };
// Counts of edits: those made, those last sent, and those that the page shows the results of.
const edits = { made: 0, sent: 0, shown: 0 };
let heldClick = null;
// A choice or a submit may change other fields. Until its reply is in, the form is stale, and
// whatever is typed meanwhile must outlive that reply.
let isStale = false;
const typedMeanwhile = new Set();
// The control that was used last, and what the request under way was made for.
let lastUsed = null;
let asked = null;
const MARGIN_PX = 12;

function showBanner(kind) {
  banner.textContent = banner.dataset[kind];
  banner.hidden = false;
  heldClick = null;
}

// A live form hears "typed" and "chosen", so that a text field's own change event, which comes
// as the user clicks elsewhere, never swaps the thing being clicked.
document.addEventListener("input", ({ target }) => {
  const form = target.closest("[data-live-form]");
  if (!form || target.closest("[data-quiet]")) return;
  edits.made += 1;
  heldClick = null;
  lastUsed = target;
  form.dataset.typing = isTextInput(target) ? "yes" : "";
  if (isStale && isTextInput(target)) typedMeanwhile.add(target);
  htmx.trigger(form, isTextInput(target) ? "typed" : "chosen");
});

// A typical figure may follow the one being typed, whose form is not redrawn meanwhile.
document.addEventListener("htmx:oobAfterSwap", ({ target }) => {
  for (const { dataset, textContent } of target.querySelectorAll("[data-typical]")) {
    document.getElementById(dataset.typical)?.setAttribute("placeholder", textContent);
  }
});

document.addEventListener("htmx:confirm", (event) => {
  const { elt, triggeringEvent } = event.detail;
  if (triggeringEvent?.type === "submit") elt.dataset.typing = "";
  // Typing never cancels a choice or a submit. That has sent the text, or its reply will.
  const isRedrawing = isStale && elt.matches(".htmx-request");
  if (triggeringEvent?.type === "typed" && (isRedrawing || !elt.dataset.typing)) event.preventDefault();
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  edits.sent = edits.made;
  isStale ||= detail.triggeringEvent?.type !== "typed";
  if (isStale) typedMeanwhile.clear();
  else detail.headers["X-Typing"] = "true";
  const { type, submitter } = detail.triggeringEvent ?? {};
  // htmx sends a button that merely has the focus, so tabbing onto "Remove" would press it.
  if (type === "typed" || type === "chosen") {
    const own = new FormData(detail.elt);
    for (const name of new Set([...detail.elt.querySelectorAll("button[name]")].map((button) => button.name))) {
      detail.formData.delete(name);
      for (const value of own.getAll(name)) detail.formData.append(name, value);
    }
  }
  // Enter presses a hidden button, so then the control in use is the field.
  const control = { submit: submitter?.offsetHeight ? submitter : document.activeElement, click: detail.elt }[type] ?? lastUsed;
  asked = { id: control?.id, isTyping: type === "typed", isSubmit: type === "submit", wantsAnswer: !submitter?.name };
});

document.addEventListener("htmx:afterSettle", () => {
  isStale = false;
  const form = document.querySelector("[data-live-form]");
  for (const { name, value, selectionStart, selectionEnd } of typedMeanwhile) {
    const field = [...form.elements].findLast((each) => each.name === name);
    if (field) field.value = value;
    if (field === document.activeElement) field.setSelectionRange(selectionStart, selectionEnd);
  }
  if (typedMeanwhile.size) {
    typedMeanwhile.clear();
    form.dataset.typing = "yes";
    htmx.trigger(form, "typed");
  }
});

document.addEventListener("htmx:beforeSwap", () => {
  const folds = [...document.querySelectorAll("details[id]")].map((fold) => [fold.id, fold.open]);
  before = { folds: new Map(folds), step: document.getElementById("step-title")?.dataset.step };
  before.top = document.getElementById(asked?.id)?.getBoundingClientRect().top;
  before.texts = new Map(regionsFor("change").map(({ id, textContent }) => [id, textContent]));
});

document.addEventListener("htmx:afterSwap", () => {
  for (const fold of document.querySelectorAll("details[id]")) {
    if (before.folds.get(fold.id)) fold.open = true;
  }
  // The control in use stays where it was on the screen, whatever has grown or shrunk above it.
  const used = document.getElementById(asked?.id);
  if (used?.offsetHeight && before.top !== undefined) scrollBy(0, used.getBoundingClientRect().top - before.top);
  before.top = undefined;
  for (const input of document.querySelectorAll(".field input[id]")) {
    const fault = document.getElementById(`${input.id}-fault`);
    if (fault) input.setAttribute("aria-invalid", fault.childElementCount > 0);
  }
  const title = document.getElementById("step-title");
  if (title && title.dataset.step !== before.step) {
    before.step = title.dataset.step;
    before.isNewStep = true;
    title.focus({ preventScroll: true });
    title.closest("form").scrollIntoView({ block: "nearest" });
    if (title.getBoundingClientRect().top < 0) window.scrollTo(0, 0);
  }
});

// htmx gives the focus back only to a visible control with the same id. Any other goes to the field
// that its quick fix filled, or else to what now stands in its place.
const CONTROLS = "a[href], button, input, select, textarea, summary, [tabindex='0']";
const controlsIn = (region) => [region, ...region.querySelectorAll(CONTROLS)]
  .filter((control) => control.matches(CONTROLS) && !control.disabled && control.getClientRects().length);
let focusTrail = [];

document.addEventListener("htmx:beforeSwap", () => {
  const focused = document.activeElement;
  focusTrail = focused.name === "set" && !focused.id ? [[focused.value.split("=")[0], 0]] : [];
  for (let region = focused.closest("[id]"); region; region = region.parentElement.closest("[id]")) {
    focusTrail.push([region.id, Math.max(controlsIn(region).indexOf(focused), 0)]);
  }
});

document.addEventListener("htmx:afterSwap", () => {
  for (const [id, place] of focusTrail.splice(0)) {
    if (document.activeElement !== document.body) return;
    const region = document.getElementById(id);
    const controls = region ? controlsIn(region) : [];
    (controls[place] ?? controls.at(-1))?.focus();
  }
});

// htmx drops a selection that starts at the field's start, so the next number would be typed in front
// of the old one. A value that the reply has changed is selected whole.
let lastFocused = null;
document.addEventListener("htmx:beforeSwap", () => { lastFocused = document.activeElement; });

document.addEventListener("htmx:afterSwap", () => {
  const field = document.activeElement;
  if (field === lastFocused || field.id !== lastFocused?.id || !isTextInput(field)) return;
  const { value, selectionStart, selectionEnd, selectionDirection } = lastFocused;
  if (field.value === value) field.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
  else field.select();
  lastFocused = field;
});

// A model that is picked or dropped is noted in the form at once, for every later request to carry.
document.addEventListener("click", ({ target }) => {
  const link = target.closest("[data-picks], [data-drops]");
  if (!link) return;
  const { picks, drops } = link.dataset;
  const field = link.closest("form").elements.models;
  field.value = [...new Set([...field.value.split(","), picks])].filter((model) => model && model !== drops);
  link.dataset.pending = "";
  edits.made += 1;
  heldClick = null;
}, { capture: true });

// A link, basket or copy button holds the last reply's values, so a click on it waits for the next reply.
const WAITING = "[data-live-form] :is(a:not([hx-get]), [data-copy], [form]), [data-waits]";
function holdClick(event) {
  const control = event.target.closest(WAITING);
  if (!control || event.button || edits.shown === edits.made) return;
  event.preventDefault();
  event.stopPropagation();
  const nameOf = ({ id, textContent }) => id || textContent;
  const namesakes = () => [...document.querySelectorAll(WAITING)].filter((other) => nameOf(other) === nameOf(control));
  const place = namesakes().indexOf(control);
  heldClick = () => namesakes()[place]?.click();
  const form = document.querySelector("[data-live-form]");
  htmx.trigger(form, form.dataset.typing ? "typed" : "chosen");
}
document.addEventListener("click", holdClick, { capture: true });
// A reply that replaces the link while the mouse button is down would swallow the click.
document.addEventListener("mousedown", holdClick, { capture: true });

document.addEventListener("htmx:afterSwap", () => {
  edits.shown = edits.sent;
  if (edits.shown !== edits.made) return;
  const click = heldClick;
  heldClick = null;
  click?.();
});

document.addEventListener("htmx:beforeRequest", () => { banner.hidden = true; });
document.addEventListener("htmx:sendError", () => showBanner("offline"));
document.addEventListener("htmx:responseError", ({ detail }) => {
  showBanner({ 403: "stale", 429: "limited", 503: "unavailable" }[detail.xhr.status] ?? "failed");
});

async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // The clipboard API is missing on plain HTTP, as on a company network.
  const scratch = Object.assign(document.createElement("textarea"), { value: text });
  document.body.append(scratch);
  scratch.select();
  document.execCommand("copy");
  scratch.remove();
}

document.addEventListener("click", async ({ target }) => {
  if (target.closest("[data-print]")) window.print();
  const button = target.closest("[data-copy]");
  if (!button) return;
  await copy(button.dataset.copy);
  const label = (button.dataset.label ??= button.textContent);
  button.textContent = document.getElementById("announce").textContent = button.dataset.done;
  setTimeout(() => { button.textContent = label; }, 1500);
});

// A switch sends its page's main form by itself. Here it also takes along what was entered in the
// page's other forms, and just reloads the address if that holds everything.
const preferences = document.getElementById("preferences");

function isEdited(field) {
  if (field.closest("[data-live-form]") && !field.closest("[data-quiet]")) return edits.shown !== edits.made;
  if (field.matches("select")) return field.selectedIndex !== Math.max([...field].findLastIndex((each) => each.defaultSelected), 0);
  if (field.matches("[type=checkbox], [type=radio]")) return field.checked !== field.defaultChecked;
  return field.matches("input, textarea") && field.value !== field.defaultValue;
}

// A link would drop what sales have typed and not saved, so the browser asks first.
let followsLink = false;
document.addEventListener("click", ({ target }) => { followsLink = target.closest("a[href]") !== null; });
addEventListener("beforeunload", (event) => {
  const fields = [...document.querySelectorAll("[data-asks-before-leaving]")].flatMap((form) => [...form.elements]);
  const isUnsent = "unsent" in preferences.dataset;
  if (followsLink && fields.some((field) => isUnsent || isEdited(field))) event.preventDefault();
});

function sendSwitch(button) {
  const main = button.form;
  const forms = [...document.querySelectorAll("main form")].filter((form) => form.method === main.method && !main.elements.expired);
  const sendsForms = "unsent" in preferences.dataset || forms.some((form) => [...form.elements].some(isEdited));
  const entries = sendsForms
    ? [...new Set([main, ...forms])].flatMap((form) => [...new FormData(form)])
    : [["next", location.pathname + location.search]];
  const folds = [...document.querySelectorAll("details[id][open]")].map(({ id }) => id);
  const action = (sendsForms && button.getAttribute("formaction")) || preferences.getAttribute("action");
  const carrier = Object.assign(document.createElement("form"), { method: "post", action: `${action}#open=${folds}`, hidden: true });
  for (const [name, value] of [...entries, [button.name, button.value]]) {
    if (name.includes("password")) continue;
    carrier.append(Object.assign(document.createElement("input"), { type: "hidden", name, value: value.name ?? value }));
  }
  document.body.append(carrier);
  carrier.submit();
}

preferences.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  event.preventDefault();
  sendSwitch(button);
});

// When the login has lapsed, the way to the login page leads through the server with all entries.
document.addEventListener("htmx:beforeOnLoad", (event) => {
  if (event.detail.xhr.status !== 401) return;
  event.preventDefault();
  sendSwitch(preferences.querySelector("[aria-pressed=true]:not([lang])"));
});

// While a posted form is under way, its buttons are off. A download or a stopped request never
// leaves the page, so they come back by themselves.
const LONGEST_WAIT_MS = 15000;
function releaseButtons() {
  for (const button of document.querySelectorAll("[data-waiting]")) {
    button.disabled = false;
    delete button.dataset.waiting;
  }
}
document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  const posts = form.getAttribute("method") === "post";
  if (!posts || event.defaultPrevented || submitter?.matches("[data-download]")) return;
  // Not at once: a disabled button would leave its own value out of the request.
  setTimeout(() => {
    for (const button of form.elements) {
      if (button.type !== "submit" || button.disabled) continue;
      button.disabled = true;
      button.dataset.waiting = "";
    }
  });
  setTimeout(releaseButtons, LONGEST_WAIT_MS);
});
window.addEventListener("pageshow", releaseButtons);

// A list's preview follows each choice about its reading at once.
document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-reads-again]")) document.getElementById("read-again")?.click();
});

// `data-reveal` marks a region that must not stay out of sight, and lists when: after a choice or a
// submit that makes a "change" in it, after a "submit", after a "link" in it, or on "load".
const regionsFor = (when) => [...document.querySelectorAll(`[data-reveal~=${when}]`)].filter((each) => each.offsetHeight);

// Scrolls as little as will show the region's start, or what follows `from` in it.
function reveal(region, from = region) {
  const top = from.getBoundingClientRect().top - MARGIN_PX;
  const bottom = Math.min(region.getBoundingClientRect().bottom + MARGIN_PX, top + innerHeight / 2);
  const docked = parseFloat(getComputedStyle(document.documentElement).scrollPaddingBottom) || 0;
  if (top < 0) scrollBy(0, top);
  else if (bottom > innerHeight - docked) scrollBy(0, bottom - innerHeight + docked);
}

// A notice above the screen comes down to its edge until the user scrolls, so the page can stay put.
function pin(notice) {
  const pinnedAt = scrollY;
  notice.classList.add("pinned");
  addEventListener("scroll", function unpin() {
    if (Math.abs(scrollY - pinnedAt) < 3 * MARGIN_PX) return;
    notice.classList.remove("pinned");
    removeEventListener("scroll", unpin);
  });
}

function isBeside(one, other) {
  const [a, b] = [one, other].map((each) => each.getBoundingClientRect());
  return a.right <= b.left || b.right <= a.left;
}

document.addEventListener("htmx:afterSettle", () => {
  if (!asked || asked.isTyping || !before.texts) return;
  const { texts, isNewStep } = before;
  before.texts = null;
  const control = document.getElementById(asked.id);
  const fault = isNewStep && document.querySelector("[data-live-form] [aria-invalid=true]");
  if (fault) reveal(fault.closest(".field") ?? fault);
  for (const region of asked.isSubmit ? regionsFor("submit") : []) {
    if (region.contains(control)) reveal(region, control);
    else if (asked.wantsAnswer && !(control && isBeside(region, control))) reveal(region);
  }
  for (const region of regionsFor("change")) {
    if (region.textContent === texts.get(region.id) && !asked.isSubmit) continue;
    if (region.getBoundingClientRect().top < 0) pin(region);
    else reveal(region);
  }
});

document.addEventListener("click", ({ target }) => {
  const link = target.closest("[data-reveal~=link] a");
  if (link?.pathname !== location.pathname || link.search === location.search || link.hash) return;
  link.hash = `show=${link.closest("[data-reveal~=link]").id}`;
});

// A switch names the folds that were open in the address, and a link the region that it was in.
const [, arrival, named] = location.hash.match(/^#(open|show)=(.*)/) ?? [];
if (arrival) history.replaceState(history.state, "", location.pathname + location.search);
if (arrival === "open") {
  for (const fold of document.querySelectorAll("details[id]")) fold.open ||= named.split(",").includes(fold.id);
} else if (!location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
  const region = regionsFor("link").find(({ id }) => id === named) ?? regionsFor("load")[0];
  if (region) reveal(region);
}
