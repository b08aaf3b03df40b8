// Keeps a patient's answers while they ask for another code, another time or another person. The
// answers stay in this tab, and go once a visit is shown, on signing out, or after a quarter of an hour.
(() => {
  const key = `answers ${document.querySelector(".brand").pathname}`;
  const fields = [...document.querySelectorAll("form:is([name=enter-code], [name=required-fields]) :is([name^='question.'], [name=reason])")];
  try {
    const kept = JSON.parse(sessionStorage.getItem(key));
    const fresh = kept && Date.now() - kept.at < 15 * 60_000 && !document.querySelector(".ticket");
    const values = fresh ? kept.values : {};
    if (!fresh) sessionStorage.removeItem(key);
    document.querySelector("form[name=sign-out]")?.addEventListener("submit", () => sessionStorage.removeItem(key));

    for (const field of fields) {
      const value = values[field.name];
      if (value && !field.form.elements[field.name].value) field.form.elements[field.name].value = value;
      field.addEventListener("input", () => {
        values[field.name] = field.value;
        sessionStorage.setItem(key, JSON.stringify({ at: Date.now(), values }));
      });
    }
  } catch {
    // The browser forbids storage, and the answers must be typed again.
  }
})();
