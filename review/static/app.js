// Conveniences for the pages. Each page also works without them.
const all = (selector) => [...document.querySelectorAll(selector)];

for (const button of all("[data-print]")) {
  button.hidden = false;
  button.onclick = () => window.print();
}
for (const element of all("[data-without-script]")) element.hidden = true;

// What was tried is no longer what the fields say.
for (const form of all("#what-if form:not(#keep)")) {
  form.oninput = () => all("#keep button").forEach((button) => (button.hidden = true));
}

function followTicks(master) {
  const boxes = all("td.tick input"), button = document.querySelector("[data-ticked]");
  const update = () => {
    const ticked = boxes.filter((box) => box.checked).length;
    master.checked = ticked === boxes.length;
    button.textContent = button.dataset.ticked.replace("{}", ticked || "those");
  };
  let last = null;
  boxes.forEach((box, index) => {
    box.onclick = (event) => {
      if (event.shiftKey && last !== null) {
        for (const other of boxes.slice(Math.min(last, index), Math.max(last, index) + 1)) other.checked = box.checked;
      }
      last = index;
      update();
    };
  });
  master.hidden = false;
  master.onchange = () => {
    for (const box of boxes) box.checked = master.checked;
    update();
  };
  update();
}
all("[data-tick-all]").forEach(followTicks);

function countLive(form) {
  const place = document.getElementById("live");
  let timer, latest = 0;
  const count = async (mine) => {
    const query = new URLSearchParams(new FormData(form));
    for (const name of ["csrf", "reviewer"]) query.delete(name);
    const answer = await fetch(`/rules/count?${query}`).catch(() => null);
    const text = answer?.ok ? await answer.text() : "<p>The orders could not be counted.</p>";
    if (mine === latest) place.innerHTML = text; // the server has escaped it
  };
  form.oninput = (event) => {
    if (event.target.name === "reviewer") return;
    clearTimeout(timer);
    timer = setTimeout(count, 200, ++latest);
  };
}
all("form#rule").forEach(countLive);

async function followRun(place) {
  const answer = await fetch("/api/runs/current").catch(() => null);
  const state = answer?.ok ? await answer.json() : null;
  if (state && state.status !== "running") return location.replace("/run");
  place.textContent = state ? state.message : "The server does not answer.";
  setTimeout(followRun, state ? 500 : 3000, place);
}
all("#progress").forEach(followRun);

for (const input of all("[data-most-bytes]")) {
  input.onchange = () => {
    const most = Number(input.dataset.mostBytes);
    input.setCustomValidity(input.files[0]?.size > most ? `This is over ${most / 1e6} MB. Zip it.` : "");
  };
}

// A second click on a slow form would send it twice.
for (const form of all("form[method=post]")) {
  form.addEventListener("submit", (event) => {
    if (form.getAttribute("aria-busy")) return event.preventDefault();
    form.setAttribute("aria-busy", "true");
  });
}
addEventListener("pageshow", () => all("[aria-busy]").forEach((form) => form.removeAttribute("aria-busy")));
