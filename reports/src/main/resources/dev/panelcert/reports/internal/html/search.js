// The search box. INDEX has a row for each page and card: title, place, address, names and words.
// What it shows is set as text, never as markup.
(() => {
  "use strict";
  const MOST = 40;
  const box = document.getElementById("search");
  const found = document.getElementById("found");
  const list = found.querySelector("ol");
  const folder = location.pathname.match(/devices\/[^/]+\/(?=[^/]*$)/)?.[0];
  let cards;

  /** One spelling for what engineers write in several: 0x3A, R3Ah and 3Ah; 10us and 10 µs; color and colour. */
  const plain = (text) => text.toLowerCase()
    .replace(/[µμ]/g, "u")
    .replace(/\b0x0*([0-9a-f]{1,2})\b|\br?([0-9a-f]{2})h\b/g, (all, c, h) => `${(c ?? h).padStart(2, "0")}h`)
    .replace(/(\d) (?=(?:[pnum]?s|m?v|[km]?hz|[mg]bps)\b)/g, "$1")
    .replace(/colou?r/g, "color").replace(/gr[ae]y/g, "gray");
  /** A name is the same with and without what parts its words, as SLEEP_OUT and Sleep Out are. */
  const joined = (text) => text.replace(/[^a-z0-9]/g, "");
  /** A word that starts with a digit must start a word, so that 20ms is not found in 120ms. */
  const finder = (word) => {
    const start = /^\d/.test(word) || /^[0-9a-f]{2}h$/.test(word) ? "(?<![a-z0-9]|\\d\\.)" : "";
    return new RegExp(start + word.replace(/[^\w]/g, "\\$&"));
  };

  function rank(card, query, words, finders) {
    const exact = card.names.includes(joined(query));
    if (!exact && !finders.every((each) => each.test(card.all))) return 0;
    // The device's name narrows the search, and what is left may be a name.
    const rest = joined(words.filter((word) => !card.device.includes(word)).join(""));
    const named = exact || card.names.includes(rest) ? 16 : words.some((word) => card.names.includes(joined(word))) ? 8 : 0;
    const titled = rest && joined(card.lower).startsWith(rest) ? 1 : finders.filter((each) => each.test(card.lower)).length / words.length;
    const near = folder && card.address.startsWith(folder) ? 3 : 0;
    const aside = /(errata|not-judged)\.html#/.test(card.address) ? 0.5 : 0;
    return 1 + named + 4 * titled + near + (card.all.includes(query) ? 1 : 0) - aside;
  }

  function element(tag, text, style) {
    return Object.assign(document.createElement(tag), { textContent: text, className: style ?? "" });
  }

  function row(card, words) {
    const at = Math.max(0, Math.max(...words.map((word) => card.text.toLowerCase().indexOf(word.replace(/^([\d.]+)(?=[a-z]+$)(?!.?h$)/, "$1 ")))) - 40);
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
      lower: plain(title),
      device: plain(`${address.split("/")[1] ?? ""} ${place.split(" · ")[0]}`).split(" "),
      names: [title, ...names].map((name) => joined(plain(name))).filter(Boolean),
      all: plain([title, place, address, ...names, text].join("\n")),
    }));
    const query = plain(box.value.trim());
    const words = query.split(/\s+/);
    const finders = words.map(finder);
    const hits = cards
      .map((card) => [query ? rank(card, query, words, finders) : 0, card])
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
