// Shows a clinic's free times where this script stands, or with data-button behind a button.
// It sets no cookie. Choosing a time opens the clinic's own page in a new window.
(() => {
  const script = document.currentScript;
  const { clinic, button, doctor, visitType, language } = script.dataset;
  if (!clinic) {
    console.error("Frontdesk: the script tag needs data-clinic, with the clinic's slug.");
    return;
  }
  const page = new URL(`/c/${encodeURIComponent(clinic)}`, script.src);
  for (const [name, value] of Object.entries({ _view: "embed", doctor, visitType, _language: language })) {
    if (value) page.searchParams.set(name, value);
  }

  // Styles are set as properties, which a site's Content-Security-Policy allows.
  function element(name, properties, style) {
    const made = Object.assign(document.createElement(name), properties);
    Object.assign(made.style, style);
    return made;
  }

  function place(...elements) {
    if (!document.body) addEventListener("DOMContentLoaded", () => place(...elements));
    else if (document.body.contains(script)) script.after(...elements);
    else document.body.append(...elements);
  }

  const frame = element("iframe", { title: button || clinic }, { display: "block", width: "100%", height: "32rem", border: "0" });
  const close = element("button", { type: "button", textContent: "\u00d7" }, {
    display: "block", marginLeft: "auto", width: "44px", height: "44px", border: "0", background: "none", color: "#16211f", font: "28px sans-serif", cursor: "pointer",
  });
  const dialog = element("dialog", {}, { width: "52rem", padding: "0", border: "0", borderRadius: "12px", background: "#f5f7f6" });

  addEventListener("message", ({ source, origin, data }) => {
    if (source !== frame.contentWindow || origin !== page.origin) return;
    if (data.escape) dialog.close();
    if (!data.height) return;
    frame.style.height = `${data.height}px`;
    frame.title = dialog.ariaLabel = data.title;
    close.ariaLabel = data.close;
  });

  if (button === undefined) {
    frame.src = page;
    place(frame);
    return;
  }
  const opener = element("button", { type: "button", className: "frontdesk-button", textContent: button || "Book an appointment" });
  opener.addEventListener("click", () => {
    frame.src = page;
    dialog.showModal();
  });
  close.addEventListener("click", () => dialog.close());
  dialog.append(close, frame);
  place(opener, dialog);
})();
