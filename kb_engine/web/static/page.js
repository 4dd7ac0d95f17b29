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
  // A verdict must not seem to belong to inputs that it was not made from.
  document.getElementById("case").addEventListener("input", () => {
    document.getElementById("stale").hidden = false;
    document.getElementById("result").classList.add("stale");
  });
}
