// Keeps a patient's answers while they ask for another code or another time. The answers stay in this tab and with
// their owner, and go once a visit is shown, on signing out, or after a quarter of an hour.
(() => {
  const key = `answers ${document.querySelector(".brand").pathname}`;
  const form = document.querySelector("form:is([name=enter-code], [name=required-fields])");
  const valueOf = (name) => form?.querySelector(`input[name=${name}]`)?.value;
  const sentTo = document.querySelector("[data-sent-to]")?.dataset.sentTo;
  // Before the code it is a name at an address, and after it one patient of one session.
  const owner = sentTo ? `${valueOf("name")} ${sentTo}` : valueOf("patient") && `${valueOf("_token")} ${valueOf("patient")}`;

  function fill(target, values) {
    for (const [name, value] of Object.entries(values)) {
      const field = target.elements[name];
      if (value && field && !field.value) field.value = value;
    }
  }

  try {
    const stored = JSON.parse(sessionStorage.getItem(key));
    const kept = stored && Date.now() - stored.at < 15 * 60_000 && !document.querySelector(".ticket") ? stored : null;
    if (!kept) sessionStorage.removeItem(key);
    document.querySelector("form[name=sign-out]")?.addEventListener("submit", () => sessionStorage.removeItem(key));

    // What went with a code belongs to the first patient who is chosen after it.
    const newPerson = document.querySelector(".page-who-for form[name=create]");
    if (newPerson && kept?.sentBy) fill(newPerson, { name: kept.sentBy, phone: kept.values.phone });
    if (!owner) return;
    const values = kept && (kept.owner === owner || (kept.sentBy && !sentTo)) ? kept.values : {};
    const keep = (sentBy) => sessionStorage.setItem(key, JSON.stringify({ at: Date.now(), owner, sentBy, values }));
    fill(form, values);
    if (kept) keep();

    form.addEventListener("input", ({ target }) => {
      if (!/^(question\..+|reason|phone)$/.test(target.name)) return;
      values[target.name] = target.value;
      keep();
    });
    if (sentTo) form.addEventListener("submit", () => form.elements.reason && keep(valueOf("name")));
  } catch {
    // The browser forbids storage, and the answers must be typed again.
  }
})();
