// Every page works without this. It adds a print button and a note on time zones,
// stops a second tap from spending a code, and moves a task's progress bar.
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

// Two zones count as one if their clocks agree now and in each coming season.
for (const note of document.querySelectorAll("[data-zone]")) {
  const clock = (days, timeZone) => new Date(Date.now() + days * 864e5).toLocaleString("en", { timeZone, hour: "numeric", minute: "numeric", day: "numeric" });
  note.hidden = !document.querySelector(".times, .ticket, .answers") || [0, 91, 182, 273].every((days) => clock(days) === clock(days, note.dataset.zone));
}

for (const form of document.querySelectorAll("form[name$=-code]")) {
  let sentAt = 0;
  form.addEventListener("submit", (event) => {
    if (Date.now() - sentAt < 5000) event.preventDefault();
    else sentAt = Date.now();
  });
}

async function follow(bar) {
  // The session counts only for requests that accept a page. The other header says that no person is asking.
  const task = await fetch(bar.dataset.follow, { headers: { Accept: "text/html", "Frontdesk-Live": "1" } })
    .then((answer) => answer.json())
    .catch(() => ({}));
  if (task.status === "completed" || task.status === "failed") {
    location.reload();
    return;
  }
  bar.value = task.progressPercentage ?? bar.value;
  bar.labels[0].textContent = bar.labels[0].textContent.replace(/\d+/, bar.value);
  setTimeout(follow, 1000, bar);
}

document.querySelectorAll("progress[data-follow]").forEach(follow);
