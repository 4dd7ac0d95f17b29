// Comforts only: every page works without this.
"use strict";

const dialog = document.getElementById("step");

// A figure opens its step in place, where a plain link would jump to it.
function openStep(event) {
  const link = event.target.closest("a.figure");
  const row = link && document.getElementById(link.hash.slice(1));
  if (!row || row.tagName !== "TR" || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const source = row.closest("table");
  const table = source.cloneNode(false);
  const copy = row.cloneNode(true);
  copy.removeAttribute("id");
  table.append(source.tHead.cloneNode(true));
  table.createTBody().append(copy);
  dialog.querySelector("div").replaceChildren(table);
  dialog.querySelector("form a").href = link.hash;
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("button").focus();
}

if (dialog) {
  document.addEventListener("click", openStep);
  dialog.querySelector("form a").addEventListener("click", () => dialog.close());
}

const form = document.getElementById("case");
const touched = new Set();
let queue = Promise.resolve();
let waiting = 0;
let isLeaving = false;

// A verdict must not seem to belong to inputs that it was not made from.
function markStale() {
  document.getElementById("stale")?.removeAttribute("hidden");
  document.getElementById("result")?.classList.add("stale");
}

function twinIn(fresh, old) {
  if (old.tagName === "SUMMARY") return fresh.querySelector(`#${CSS.escape(old.parentElement.id)} > summary`);
  const byValue = ["radio", "checkbox", "submit"].includes(old.type);
  const isTwin = (it) => it.name === old.name && it.type === old.type && (!byValue || it.value === old.value);
  return [...fresh.elements].find(isTwin);
}

// The server lays the form out again, and it takes the old one's place. What was typed meanwhile is kept.
async function redraw(command) {
  const body = new FormData(form);
  body.set("do", command);
  body.delete("open");
  touched.clear();
  const response = await fetch(form.action, { method: "POST", body });
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("case");
  const focused = form.contains(document.activeElement) ? document.activeElement : null;
  const next = fresh.querySelector("[autofocus]") ?? (focused && twinIn(fresh, focused));
  for (const old of [...touched, form.elements.open]) {
    const twin = twinIn(fresh, old);
    if (twin && old.type === "file") twin.files = old.files;
    else if (twin) Object.assign(twin, { value: old.value, checked: old.checked });
    // A field that is no longer shown, such as one of a joint that was closed, is a hidden one.
    else if (["text", "textarea"].includes(old.type)) fresh.append(hiddenField(old.name, old.value));
  }
  for (const fold of form.querySelectorAll("details[open]")) {
    fresh.querySelector(`#${CSS.escape(fold.id)}`)?.setAttribute("open", "");
  }
  const stays = next && !next.autofocus;
  next?.removeAttribute("autofocus");
  const [top, caret] = [focused?.getBoundingClientRect().top, focused?.selectionStart];
  form.replaceChildren(...fresh.childNodes);
  for (let fold = next?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  // After a row is removed, the keyboard goes on from its list.
  const adding = command.replace(/^remove:(.*)\.\d+$/, "add:$1");
  (next ?? form.querySelector(`button[value="${CSS.escape(adding)}"]`))?.focus({ preventScroll: stays });
  if (stays) scrollBy(0, next.getBoundingClientRect().top - top);
  if (stays && caret) next.setSelectionRange(caret, caret);
}

function hiddenField(name, value) {
  return Object.assign(document.createElement("input"), { type: "hidden", name, value });
}

function queueRedraw(command) {
  waiting += 1;
  form.ariaBusy = "true";
  queue = queue
    .then(() => redraw(command))
    .catch(() => {
      // As without scripts, so that the browser shows what went wrong.
      if (isLeaving) return;
      form.append(hiddenField("do", command));
      form.submit();
    })
    .finally(() => (form.ariaBusy = String(--waiting > 0)));
}

form?.addEventListener("input", (event) => {
  touched.add(event.target);
  markStale();
});
form?.addEventListener("change", (event) => "redraws" in event.target.dataset && queueRedraw("redraw"));
form?.addEventListener("submit", (event) => {
  isLeaving = event.submitter?.name !== "do";
  if (isLeaving) return;
  event.preventDefault();
  if (!event.submitter.value.startsWith("edit:")) markStale();
  queueRedraw(event.submitter.value);
});
