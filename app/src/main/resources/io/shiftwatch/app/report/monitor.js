// A monitor's page, whose streams are drawn when they are first seen.
const sections = new Map();

document.querySelectorAll(".stream").forEach((section, number) => {
  const details = section.closest("details");
  let stream;
  const draw = () => (stream ??= new Stream(section, number));
  if (!details) {
    draw();
    return;
  }
  details.addEventListener("toggle", () => details.open && draw());
  sections.set(details.querySelector("summary b").textContent, () => {
    details.open = true;
    draw();
    details.scrollIntoView();
  });
  details.open = number === 0;
});

for (const listing of document.querySelectorAll("main > section > .listing")) {
  wireListing(listing, (cell) => sections.has(cell.textContent) && linkCell(cell, "Show this stream", sections.get(cell.textContent)));
}
