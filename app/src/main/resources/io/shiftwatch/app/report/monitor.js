// A monitor's page: tables that grow on request, and streams that are drawn when they are first seen.
function linkCell(cell, title, onclick) {
  const button = document.createElement("button");
  cell.replaceChildren(Object.assign(button, { type: "button", title, textContent: cell.textContent, onclick }));
}

/** Gives `link` each row's first cell and its place, also for the rows that the button adds. */
function wireListing(listing, link) {
  const rows = [...(listing?.querySelector("tbody").rows ?? [])], more = listing?.querySelector(".more");
  let later;
  rows.forEach((row, at) => link(row.cells[0], at));
  more?.querySelector("button").addEventListener("click", (event) => {
    later ??= JSON.parse(more.dataset.later).rows;
    for (const cells of later.splice(0, 1000)) {
      const row = rows[0].parentNode.appendChild(rows[0].cloneNode(true));
      cells.forEach((text, i) => (row.cells[i].textContent = text));
      link(row.cells[0], rows.push(row) - 1);
    }
    more.firstChild.textContent = `Listed: ${rows.length} of ${rows.length + later.length}.`;
    event.target.hidden = !later.length;
  });
}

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
