// Every page works without this. It adds a print button, and moves a task's progress bar.
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

async function follow(bar) {
  // The session counts only for requests that accept a page.
  const task = await fetch(bar.dataset.follow, { headers: { Accept: "text/html" } })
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
