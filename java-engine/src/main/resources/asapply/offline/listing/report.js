"use strict";
const { calls, totals, warnings } = JSON.parse(document.getElementById("data").textContent);
const PAGE = 200;
const byId = id => document.getElementById(id);

// Every string becomes a text node, so no name is ever read as markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const time = ms => (ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(1)} s`);
const place = call => (call.file ? `${call.file}:${call.line}:${call.column}` : "(no file)");

function solutions(call) {
  if (call.unique) return "unique";
  if (call.solutions === null) return "";
  return `${call.solutions}${call.exhaustive || call.solutions === 0 ? "" : "+"}`;
}

const columns = [
  { name: "Place", text: place, key: call => call.position },
  { name: "Tactic", text: call => call.tactic },
  { name: "Lemma", text: call => call.lemma ?? "" },
  { name: "Result", text: call => call.result, style: call => (call.ok ? "good" : "bad") },
  { name: "Weakest method", text: call => call.method ?? "" },
  { name: "Solutions", text: solutions, key: call => call.solutions ?? -1, number: true },
  { name: "Time", text: call => time(call.millis), key: call => call.millis, number: true },
];
let order = { column: columns[0], sign: 1 };
let selected = [];
let shown = 0;

function fields(pairs) {
  const given = pairs.filter(([, text]) => text);
  return element("dl", "", ...given.flatMap(([name, text]) => [element("dt", "", name), element("dd", "", text)]));
}

function solution({ values, hypotheses }) {
  const text = Object.entries(values).map(([name, value]) => `${name} := ${value}`).join(", ");
  return (text || "nothing to instantiate") + (hypotheses.length ? `   (by ${hypotheses.join(", ")})` : "");
}

function problem({ equations, normalForms, solutions, verdict, cutOff, method, failure }) {
  const numbered = lines => lines.map((line, i) => `${i + 1}. ${line}`).join("\n");
  return fields([
    ["Equations", equations.join("\n")],
    ["Normal forms", numbered(normalForms)],
    ["Solutions", numbered(solutions.map(solution))],
    ["Verdict", verdict + (cutOff ? ` (${cutOff})` : "") + (method ? `, by ${method}` : "")],
    ["Clash", failure && `equation ${failure.equation}: ${failure.reason}\n${failure.pattern}\n${failure.target}`],
  ]);
}

function detail(call) {
  const ending = [
    ["Not shown", call.omitted && `${call.omitted} more problems`],
    ["Effect", call.effect],
    ["Reason", call.reason],
    ["Notes", call.notes.join("\n")],
  ];
  const beginning = [["Goal", call.goal], ["Lemma", call.statement], ["Uses", call.hypotheses.join("\n")]];
  const cell = element("td", "", fields(beginning), ...call.problems.map(problem));
  if (ending.some(([, text]) => text)) cell.append(fields(ending));
  cell.colSpan = columns.length;
  return element("tr", "detail", cell);
}

function row(call) {
  const toggle = element("button", "", place(call));
  const cell = (column, i) =>
    element("td", column.number ? "number" : column.style?.(call), i === 0 ? toggle : column.text(call));
  const line = element("tr", "call", ...columns.map(cell));
  let open = null;
  toggle.setAttribute("aria-expanded", "false");
  line.onclick = () => {
    open?.remove();
    open = open ? null : detail(call);
    if (open) line.after(open);
    toggle.setAttribute("aria-expanded", String(open !== null));
  };
  return line;
}

function showMore() {
  byId("calls").append(...selected.slice(shown, shown + PAGE).map(row));
  shown = Math.min(shown + PAGE, selected.length);
  byId("more").hidden = shown === selected.length;
}

function bar(side, size) {
  const made = element("div", "bar");
  made.style[side] = size;
  return made;
}

function drawCharts() {
  const bounds = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, Infinity];
  const counts = bounds.map(() => 0);
  const methods = new Map();
  for (const call of selected) {
    counts[bounds.findIndex(bound => call.millis < bound)]++;
    if (call.result === "solved" && call.method) methods.set(call.method, (methods.get(call.method) ?? 0) + 1);
  }
  const label = bound => (bound === Infinity ? "≥ 1 s" : bound === 1000 ? "< 1 s" : `< ${bound} ms`);
  const column = (count, i) =>
    element("div", "", element("span", "", count || ""),
      bar("height", `${Math.ceil((80 * count) / Math.max(1, ...counts))}px`), element("span", "", label(bounds[i])));
  byId("times").replaceChildren(...counts.map(column));
  const line = ([name, count]) =>
    [element("span", "", name), bar("width", `${(100 * count) / Math.max(...methods.values())}%`), element("span", "number", count)];
  byId("methods").replaceChildren(...[...methods].sort((a, b) => b[1] - a[1]).flatMap(line));
}

function update() {
  const words = byId("filter").value.toLowerCase().split(/\s+/);
  const allows = (id, value) => !byId(id).value || byId(id).value === value;
  const key = order.column.key ?? order.column.text;
  selected = calls
    .filter(call => allows("result", call.result) && allows("method", call.method))
    .filter(call => words.every(word => call.searched.includes(word)))
    .sort((a, b) => order.sign * (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0));
  byId("shown").value = `${selected.length} of ${calls.length} calls`;
  byId("calls").replaceChildren();
  shown = 0;
  showMore();
  drawCharts();
}

function heading(column) {
  const cell = element("th", column.number ? "number" : "", element("button", "", column.name));
  cell.onclick = () => {
    order = { column, sign: order.column === column ? -order.sign : column.number ? -1 : 1 };
    for (const other of byId("headings").children) other.removeAttribute("aria-sort");
    cell.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
    update();
  };
  return cell;
}

calls.forEach((call, position) => {
  call.position = position;
  call.searched = [...columns.map(column => column.text(call)), call.goal].join("\n").toLowerCase();
});
for (const [name, value] of [
  ["Calls", totals.calls],
  ["Solved", totals.solved],
  ["Failed", totals.failed],
  ["Unique solution", totals.unique],
  ["Paper's strategy", totals.paper],
  ["Time", time(totals.millis)],
]) {
  byId("totals").append(element("div", "", element("dt", "", name), element("dd", "", value)));
}
byId("warnings").append(...warnings.map(warning => element("li", "", warning)));
for (const id of ["result", "method"]) {
  const values = [...new Set(calls.map(call => call[id]))].filter(Boolean).sort();
  byId(id).append(...values.map(value => new Option(value, value)));
}
for (const id of ["filter", "result", "method"]) byId(id).oninput = update;
byId("headings").append(...columns.map(heading));
byId("more").onclick = showMore;
update();
