// The register calculator. DEVICE holds the model's parsed formulas (FormulaTable), and this evaluates them as
// Term does: NaN is unknown, and 1 and 0 are true and false. BrowserTest compares the two.
const Calculator = (() => {
  "use strict";
  const difference = (a, b) => (Math.abs(a - b) <= 1e-12 * Math.abs(a) ? 0 : a - b);
  const isTrue = (a) => a > 0 || a < 0;
  const not = (a) => (Number.isNaN(a) ? a : Number(a === 0));
  const and = (a, b) => (a === 0 || b === 0 ? 0 : Number.isNaN(a + b) ? NaN : 1);
  const floor = (a) => (difference(a, Math.round(a)) === 0 ? Math.round(a) : Math.floor(a));
  const compare = (holds) => (a, b) => (Number.isNaN(a - b) ? NaN : Number(holds(difference(a, b))));
  const OPERATORS = {
    "+": (a, b) => difference(a, -b),
    "-": difference,
    "*": (a, b) => a * b,
    "/": (a, b) => (b === 0 ? NaN : a / b),
    "==": compare((d) => d === 0),
    "!=": compare((d) => d !== 0),
    "<=": compare((d) => d <= 0),
    ">=": compare((d) => d >= 0),
    "<": compare((d) => d < 0),
    ">": compare((d) => d > 0),
    and,
    or: (a, b) => not(and(not(a), not(b))),
    not,
    on: (a) => not(not(a)),
    if: (c, a, b) => (Number.isNaN(c) ? (a === b ? a : NaN) : c !== 0 ? a : b),
    pick: (index, ...choices) => (index >= 0 ? choices[Math.trunc(index)] ?? NaN : NaN),
    min: Math.min,
    max: Math.max,
    abs: Math.abs,
    floor,
    mod: (a, b) => difference(a, b * floor(a / b)),
    xor: (a, b) => (Number.isFinite(a + b) ? Number(BigInt(Math.trunc(a)) ^ BigInt(Math.trunc(b))) : NaN),
    known: (a) => Number(!Number.isNaN(a)),
    otherwise: (a, b) => (Number.isNaN(a) ? b : a),
  };
  const BEYOND = { min: (d) => d < 0, max: (d) => d > 0, above: (d) => d <= 0, below: (d) => d >= 0, equals: isTrue };
  const SIDES = { min: "at least", max: "at most", above: "above", below: "below", equals: "exactly" };

  /** The value of every node. */
  function evaluate(nodes, slots) {
    const values = [];
    for (const [kind, ...operands] of nodes) {
      const [first, allowed] = operands;
      values.push(kind === "unknown" ? NaN
        : kind === "number" ? first
        : kind === "slot" ? slots[first] ?? NaN
        : kind === "code" ? (allowed.includes(slots[first]) ? slots[first] : NaN)
        : OPERATORS[kind](...operands.map((index) => values[index])));
    }
    return values;
  }

  /** As Unit.format does. */
  function format(value, unit) {
    if (!Number.isFinite(value)) return "unknown";
    if (unit === "" || unit === "?") return String(Number.isInteger(value) ? value : Number(value.toPrecision(7)));
    const [digits, exponent] = value.toExponential(6).split("e");
    const plain = unit.includes("degC") || (unit === "V" && Math.abs(value) >= 0.1);
    const thousands = plain ? 0 : Math.max(-4, Math.min(unit === "s" ? 0 : 3, Math.floor(exponent / 3)));
    return `${Number(`${digits}e${exponent - 3 * thousands}`)} ${[..."pnµm", "", ..."kMG"][thousands + 4]}${unit}`;
  }

  const slots = [...DEVICE.reset];
  const inputs = [...document.querySelectorAll("input[data-byte]")];
  const shown = new Map(); // Each register's output, and the inputs that it speaks of.
  const typed = (input) => {
    const digits = input.value.trim().match(/^(?:0x)?([0-9a-f]{1,2})h?$/i);
    return digits ? parseInt(digits[1], 16) : null;
  };
  const code = (field, value) => (value & field.mask) >> field.lsb;
  const hex = (value) => value.toString(16).toUpperCase().padStart(2, "0");
  const line = (style, ...parts) => {
    const div = Object.assign(document.createElement("div"), { className: style });
    div.append(...parts);
    return div;
  };

  /** Writes a byte's bits into its diagram, and marks those that may not be written, unless a reset left them. */
  function draw(input, afterReset) {
    const byte = DEVICE.bytes[input.dataset.byte];
    const value = typed(input);
    let wrong = ((value ^ byte.fixed) & byte.fixedMask) | (value & byte.reserved);
    byte.fields.forEach((field) => { wrong |= field.undefined.includes(code(field, value)) ? field.mask : 0; });
    let bit = 8;
    for (const cell of input.closest("tr").querySelectorAll("td:not(.typed)")) {
      bit -= cell.colSpan;
      const mask = (1 << cell.colSpan) - 1;
      cell.lastChild.textContent = value === null ? "" : ((value >> bit) & mask).toString(2).padStart(cell.colSpan, "0");
      cell.classList.toggle("wrong", !afterReset && value !== null && ((wrong >> bit) & mask) !== 0);
    }
    input.setAttribute("aria-invalid", value === null && input.value.trim() !== "");
  }

  function describe(input, values) {
    const byte = DEVICE.bytes[input.dataset.byte];
    const value = typed(input);
    if (value === null) return input.value.trim() ? [line("problem", "Type a byte in hex, from 00 to FF.")] : [];
    const lines = byte.fields.map((field) => {
      const at = code(field, value);
      const meaning = field.undefined.includes(at) ? "not a defined code" : field.meanings[at] ?? field.summary;
      return line(field.undefined.includes(at) ? "problem" : "code", `${field.name} = ${at}${meaning && ` (${meaning})`}`);
    });
    if ((value ^ byte.fixed) & byte.fixedMask) {
      lines.push(line("problem", `A fixed bit is wrong: write ${hex((value & ~byte.fixedMask) | byte.fixed)}h.`));
    }
    if (value & byte.reserved) lines.push(line("problem", `A reserved bit is set: write ${hex(value & ~byte.reserved)}h.`));
    const moved = (thing) => byte.fields.some((field) => thing.inputs.includes(field.slot));
    for (const quantity of DEVICE.quantities.filter(moved)) {
      lines.push(line("level", `${quantity.name} = ${format(values[quantity.node], quantity.unit)}`));
    }
    for (const limit of DEVICE.limits.filter((each) => moved(each) && isTrue(values[each.when]))) {
      const broken = limit.bounds.find(([side, at]) => BEYOND[side](difference(values[limit.node], values[at])));
      if (broken) {
        const link = Object.assign(document.createElement("a"), { href: `rules.html#${limit.rule}`, textContent: limit.rule });
        const [is, bound] = [limit.node, broken[1]].map((node) => format(values[node], limit.unit));
        lines.push(line(broken[2] ? "caution" : "problem", `${limit.name} is ${is}; `, link, ` ${broken[2] ? "warns unless it is" : "asks for"} ${SIDES[broken[0]]} ${bound}.`));
      }
    }
    return lines;
  }

  function take(input) {
    const value = typed(input);
    for (const field of DEVICE.bytes[input.dataset.byte].fields.filter((each) => each.slot >= 0)) {
      slots[field.slot] = value === null ? DEVICE.reset[field.slot] : code(field, value);
    }
    draw(input);
  }

  function show(...some) {
    shown.set(some[0].closest("section").querySelector("output"), some);
    const values = evaluate(DEVICE.nodes, slots);
    shown.forEach((each, output) => {
      // Two bytes of one register may set the same level.
      const lines = [...new Map(each.flatMap((one) => describe(one, values)).map((one) => [one.textContent, one])).values()];
      // A screen reader reads out whatever is replaced.
      if (lines.map((one) => one.textContent).join("") !== output.textContent) output.replaceChildren(...lines);
    });
  }

  for (const input of inputs) {
    draw(input, true);
    input.addEventListener("input", () => { take(input); show(input); });
    input.addEventListener("focus", () => { input.select(); show(input); });
    input.addEventListener("keydown", (event) => {
      const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (step) {
        event.preventDefault();
        input.value = hex(((typed(input) ?? 0) + step) & 0xff);
        input.dispatchEvent(new Event("input"));
      }
    });
    input.addEventListener("paste", (event) => {
      const bytes = event.clipboardData.getData("text").split(/[\s,{}]+/).filter(Boolean).map((text) => text.replace(/^0x|h$/gi, ""));
      if (bytes.length < 2) return;
      event.preventDefault();
      const table = input.closest("table");
      const all = [...table.querySelectorAll("input")];
      const rest = all.slice(all.indexOf(input));
      // A whole write starts with the register's address.
      if (bytes.length === rest.length + 1 && parseInt(bytes[0], 16) === parseInt(table.dataset.address, 16)) bytes.shift();
      if (bytes.length > rest.length) {
        const output = input.closest("section").querySelector("output");
        shown.delete(output);
        output.replaceChildren(line("problem", `${bytes.length} bytes were pasted, and there is room for ${rest.length}.`));
        return;
      }
      bytes.forEach((text, i) => { rest[i].value = text; take(rest[i]); });
      show(...rest.slice(0, bytes.length));
    });
  }
  return { evaluate, format };
})();
