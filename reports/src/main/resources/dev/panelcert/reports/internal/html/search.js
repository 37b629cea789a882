// The search box. INDEX has a row for each card: title, place, address, names and words.
// What it shows is set as text, never as markup.
(() => {
  "use strict";
  const MOST = 40;
  const box = document.getElementById("search");
  const found = document.getElementById("found");
  const list = found.querySelector("ol");
  const folder = location.pathname.match(/devices\/[^/]+\/(?=[^/]*$)/)?.[0];
  let cards;

  function rank(card, query, words) {
    if (!words.every((word) => card.all.includes(word))) return 0;
    const named = card.names.includes(query) ? 16 : words.some((word) => card.names.includes(word)) ? 8 : 0;
    const titled = words.filter((word) => card.lower.includes(word)).length / words.length;
    const near = folder && card.address.startsWith(folder) ? 3 : 0;
    return 1 + named + 4 * titled + near + (card.all.includes(query) ? 1 : 0);
  }

  function element(tag, text, style) {
    return Object.assign(document.createElement(tag), { textContent: text, className: style ?? "" });
  }

  function row(card, words) {
    const at = Math.max(0, Math.max(...words.map((word) => card.text.toLowerCase().indexOf(word))) - 40);
    const excerpt = (at > 0 ? "…" : "") + card.text.slice(at, at + 130) + (card.text.length > at + 130 ? "…" : "");
    const link = element("a", "");
    link.href = box.dataset.top + card.address;
    link.append(element("strong", card.title), " ", element("span", card.place, "small faint"), element("small", excerpt));
    const item = element("li", "");
    item.append(link);
    return item;
  }

  function search() {
    cards ??= INDEX.map(([title, place, address, names, text]) => ({
      title, place, address, text,
      lower: title.toLowerCase(),
      names: [title, ...names].map((name) => name.toLowerCase()),
      all: [title, place, address, ...names, text].join("\n").toLowerCase(),
    }));
    const query = box.value.trim().toLowerCase();
    const words = query.split(/\s+/);
    const hits = cards
      .map((card) => [query ? rank(card, query, words) : 0, card])
      .filter(([score]) => score > 0)
      .sort((one, other) => other[0] - one[0]);
    list.replaceChildren(...hits.slice(0, MOST).map(([, card]) => row(card, words)));
    found.firstElementChild.textContent = hits.length === 0 ? "Nothing matches. Try a name, an address or a rule id."
      : hits.length > MOST ? `The best ${MOST} of ${hits.length}. Add a word, such as the device.` : `${hits.length} found`;
    found.hidden = !query;
  }

  box.parentElement.hidden = false;
  box.addEventListener("input", search);
  box.addEventListener("focus", search);
  box.parentElement.addEventListener("keydown", (event) => {
    const stops = [box, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    } else if (event.key === "Enter" && event.target === box) {
      stops[1]?.click();
    } else if (event.key === "Escape") {
      box.focus();
      found.hidden = true;
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== box && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      box.focus();
      box.select();
    }
  });
  document.addEventListener("click", (event) => { found.hidden ||= event.target !== box; });
  document.addEventListener("focusin", (event) => { found.hidden ||= !box.parentElement.contains(event.target); });
})();
