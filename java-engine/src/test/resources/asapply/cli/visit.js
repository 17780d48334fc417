{
  const all = selector => [...document.querySelectorAll(selector)];
  const seen = [];
  const look = name => {
    const charted = all("#times > div > span:first-child").reduce((sum, count) => sum + Number(count.textContent), 0);
    seen.push(`${name}: ${all("#shown")[0].value}, ${all("tr.call").length} rows, ${charted} charted`);
  };
  const enter = (selector, value) => {
    all(selector)[0].value = value;
    all(selector)[0].dispatchEvent(new Event("input"));
  };

  look("all");
  const literal = all("tr.call").at(-1).textContent.includes("><b>.v:7:3") && all("b").length === 0;
  seen.push(`markup: ${literal ? "shown as text" : "interpreted"}`);
  enter("#result", "failed");
  look("failed");
  enter("#result", "");
  enter("#filter", "BETA");
  look("beta");
  all("tr.call button")[0].click();
  const goal = all("tr.detail dd")[0];
  seen.push(`opened: ${goal.textContent}, ${goal.offsetHeight > 0 ? "visible" : "hidden"}`);
  all("tr.call button")[0].click();
  seen.push(`closed: ${all("tr.detail").length} details`);
  enter("#filter", "");
  all("th button").find(button => button.textContent === "Solutions").click();
  seen.push(`most solutions first: ${all("tr.call")[0].children[5].textContent}`);

  const report = document.createElement("pre");
  report.id = "seen";
  report.textContent = seen.join("\n") + "\n";
  document.body.append(report);
}
