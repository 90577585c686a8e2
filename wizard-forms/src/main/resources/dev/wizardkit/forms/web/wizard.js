// Optional comforts. Every rule stays on the server: a check asks it for the page as it would be
// with the answers typed so far, and takes over the parts that differ.
(() => {
  "use strict";
  const root = document.documentElement;
  const all = (node, selector) => [...node.querySelectorAll(selector)];

  // Runs before the first paint, and only animates a real change of step.
  function animateEntry() {
    const { step, position, transition, timing } = root.dataset;
    try {
      const last = JSON.parse(sessionStorage.getItem("wizardkit"));
      sessionStorage.setItem("wizardkit", JSON.stringify({ step, position }));
      if (!step || !last?.step || last.step === step || transition === "none") return;
      const direction = Number(position) < Number(last.position) ? "backward" : "forward";
      root.dataset.enter = transition === "slide" ? direction : transition;
      if (timing) root.style.setProperty("--wk-timing", timing);
    } catch {
      // Storage is blocked, so the page comes in at once.
    }
  }

  let sendsPlainly = false;

  // Posts a form that has files chosen, and stays on the page unless the server takes it.
  function sendWithProgress(form, button, rest) {
    const template = document.getElementById("wk-uploading");
    const picker = all(form, "input[type=file]").find((input) => input.files.length);
    if (!template || !picker || sendsPlainly) return false;
    form.querySelector(".wk-upload-failed")?.remove();
    const box = template.content.firstElementChild.cloneNode(true);
    const place = button?.closest(".wk-picker, .wk-actions") ?? picker.closest(".wk-picker") ?? picker;
    place.after(box);
    box.scrollIntoView({ block: "nearest" });

    const request = new XMLHttpRequest();
    const stopOnEscape = (event) => event.key === "Escape" && request.abort();
    addEventListener("keydown", stopOnEscape);
    box.querySelector("button").addEventListener("click", () => request.abort());
    request.upload.addEventListener("progress", ({ loaded, total }) => {
      if (!total) return;
      box.querySelector("progress").value = (100 * loaded) / total;
      box.querySelector("span").textContent = (loaded / total).toLocaleString(root.lang || undefined, { style: "percent" });
    });
    let stopped = false;
    request.addEventListener("abort", () => (stopped = true));
    request.addEventListener("loadend", () => {
      removeEventListener("keydown", stopOnEscape);
      const { status } = request;
      const next = status === 204 && request.getResponseHeader("Location");
      if (next) {
        addEventListener("pagehide", () => box.remove());
        return load(new URL(next, location.href));
      }
      if (box.contains(document.activeElement)) (button ?? picker).focus();
      box.remove();
      rest();
      if (stopped) return;
      if ([0, 400, 403, 408, 413, 429].includes(status) || status >= 500) {
        const textContent = status === 413 ? template.dataset.tooLarge : template.dataset.failed;
        const notice = Object.assign(document.createElement("p"), { className: "wk-notice wk-upload-failed", textContent });
        notice.setAttribute("role", "alert");
        place.after(notice);
        return notice.scrollIntoView({ block: "nearest" });
      }
      // The answer is a page, such as a conflict or a sign-in, which only the browser can show.
      sendsPlainly = true;
      form.requestSubmit(button?.isConnected ? button : null);
      sendsPlainly = false;
    });

    const body = new FormData(form);
    if (button?.name) body.append(button.name, button.value);
    request.open("POST", button?.getAttribute("formaction") ?? form.getAttribute("action"));
    request.setRequestHeader("WizardKit-Upload", "1");
    request.send(body);
    return true;
  }

  // An address that differs only in its fragment would not be loaded.
  function load(url) {
    if (!url.hash || url.href.split("#")[0] !== location.href.split("#")[0]) return location.assign(url);
    history.replaceState(null, "", url);
    location.reload();
  }

  function showBusyOnSubmit(form) {
    const status = document.getElementById("wk-status");
    const rest = () => {
      form.removeAttribute("aria-busy");
      all(document, ".wk-busy").forEach((button) => button.classList.remove("wk-busy"));
      if (status) status.textContent = "";
    };
    form.addEventListener("submit", (event) => {
      if (form.hasAttribute("aria-busy")) return event.preventDefault();
      form.setAttribute("aria-busy", "true");
      event.submitter?.classList.add("wk-busy");
      if (status) status.textContent = status.dataset.working;
      if (sendWithProgress(form, event.submitter, rest)) event.preventDefault();
    });
    // A request can be stopped, and a page can come back from the browser's cache.
    addEventListener("pageshow", (event) => event.persisted && rest());
    addEventListener("keydown", (event) => event.key === "Escape" && rest());
    window.navigation?.addEventListener("navigateerror", rest);
  }

  function countDown(form) {
    const clock = form.querySelector("[data-seconds]");
    if (!clock) return;
    const due = Date.now() + 1000 * clock.dataset.seconds;
    const two = (number) => String(number).padStart(2, "0");
    const ticker = setInterval(() => {
      const left = Math.max(0, Math.round((due - Date.now()) / 1000));
      const [hours, minutes] = [Math.floor(left / 3600), Math.floor(left / 60) % 60];
      clock.textContent = `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(left % 60)}`;
      if (left > 0) return;
      clearInterval(ticker);
      // The server makes a page without fields reload. This one hands in what was typed.
      if (!("checks" in form.dataset) || clock.dataset.seconds === "0") return;
      const button = Object.assign(document.createElement("button"), { name: "_action", value: "update", hidden: true });
      form.append(button);
      button.click();
    }, 1000);
  }

  const own = (field, suffix) => field.querySelector(`[id="${field.dataset.id}${suffix}"]`);

  function setErrors(field, messages) {
    const [box, control] = [own(field, "/error"), own(field, "")];
    if (!box || !control || box.textContent === messages.join("")) return;
    box.replaceChildren(...messages.map((textContent) => Object.assign(document.createElement("p"), { textContent })));
    const others = (control.getAttribute("aria-describedby") ?? "").split(" ").filter((id) => id && id !== box.id);
    control.setAttribute("aria-describedby", [...others, ...(messages.length ? [box.id] : [])].join(" "));
    if (messages.length && !control.matches("fieldset")) control.setAttribute("aria-invalid", "true");
    else control.removeAttribute("aria-invalid");
  }

  function refuseLargeFiles(input) {
    const kept = new DataTransfer();
    const errors = [];
    for (const file of input.files) {
      if (file.size <= Number(input.dataset.maxBytes)) kept.items.add(file);
      else errors.push(input.dataset.tooLarge.replace("{0}", () => (root.dir === "rtl" || /[\u0590-\u08ff]/.test(file.name) ? `\u2068${file.name}\u2069` : file.name)));
    }
    if (errors.length) input.files = kept.files;
    setErrors(input.closest("[data-field]"), errors);
  }

  // What was typed into a field comes back with it.
  const hiddenFields = new Map();

  // Adds, removes and replaces fields, but never one in which the user may be typing.
  function mergeFields(list, fresh) {
    const options = (field) => all(field, "option, .wk-options input").map((each) => each.value).join("\n");
    const old = new Map([...list.children].map((field) => [field.dataset.field, field]));
    let previous = null;
    for (const next of [...fresh.children]) {
      const name = next.dataset.field;
      let field = old.get(name) ?? hiddenFields.get(name);
      old.delete(name);
      const [inner, freshInner] = [field, next].map((each) => each?.querySelector(".wk-fields"));
      let hadFocus = false;
      if (inner && freshInner) {
        mergeFields(inner, freshInner);
      } else if (!field || options(field) !== options(next)) {
        hadFocus = field?.contains(document.activeElement);
        field?.remove();
        field = next.cloneNode(true);
        if (options(field)) field.append(Object.assign(document.createElement("input"), { type: "hidden", name: "_renewed", value: name }));
        [field, ...all(field, "[data-field]")].forEach((each) => setErrors(each, []));
      }
      if (field.parentNode !== list) list.insertBefore(field, previous ? previous.nextSibling : list.firstChild);
      if (hadFocus) field.querySelector("input, select")?.focus();
      previous = field;
    }
    for (const [name, field] of old) {
      hiddenFields.set(name, field);
      field.remove();
    }
  }

  function mergePart(id, page) {
    const [part, fresh] = [document, page].map((each) => each.getElementById(id));
    if (!part || !fresh || part.innerHTML === fresh.innerHTML) return;
    const focused = part.contains(document.activeElement) ? document.activeElement.value : null;
    part.replaceChildren(...fresh.childNodes);
    all(part, "button").find((button) => button.value === focused)?.focus();
  }

  // The summary is of the last post, and must not go on naming what has been put right since.
  function pruneSummary(form) {
    const summary = form.querySelector(".wk-summary");
    if (!summary) return;
    const faulty = all(form, "[data-field]").filter((field) => own(field, "/error")?.textContent);
    for (const link of all(summary, "a")) {
      const control = document.getElementById(link.getAttribute("href").slice(1));
      if (!faulty.some((field) => field.contains(control))) link.closest("li")?.remove();
    }
    if (!summary.querySelector("li")) summary.remove();
  }

  function checkOnLeave(form) {
    const left = new Set();
    let latest = null;
    let released = Promise.resolve();
    // A field's name can hide a property of its form, such as "action".
    const url = () => form.getAttribute("action");
    const texts = () => new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === "string"));

    // Nothing may move between the press and the release of a click.
    addEventListener("pointerdown", () => {
      released = new Promise((resolve) =>
        ["pointerup", "pointercancel"].forEach((type) => addEventListener(type, () => setTimeout(resolve, 100), { once: true })));
    });

    function merge(page, sent) {
      const fresh = page.getElementById("wk-form");
      const now = texts();
      mergeFields(document.getElementById("wk-fields"), page.getElementById("wk-fields"));
      const answers = new Map(all(fresh, "[data-field]").map((field) => [field.dataset.field, field]));
      for (const field of all(form, "[data-field]")) {
        const name = field.dataset.field;
        const box = answers.has(name) && own(answers.get(name), "/error");
        if (!box || own(field, "")?.type === "file" || String(sent.getAll(name)) !== String(now.getAll(name))) continue;
        if (left.has(name)) setErrors(field, all(box, "p").map((line) => line.textContent));
      }
      pruneSummary(form);
      ["action", "enctype"].forEach((name) => form.setAttribute(name, fresh.getAttribute(name)));
      form.querySelector("[name=_shown]").value = fresh.querySelector("[name=_shown]").value;
      ["wk-actions", "wk-progress"].forEach((id) => mergePart(id, page));
    }

    async function check() {
      latest?.abort();
      const request = (latest = new AbortController());
      const body = texts();
      body.set("_action", "check");
      try {
        const response = await fetch(url(), { method: "POST", body, redirect: "error", signal: request.signal });
        const html = await response.text();
        await released;
        if (response.ok && !request.signal.aborted) merge(new DOMParser().parseFromString(html, "text/html"), body);
      } catch {
        // Overtaken or offline. Sending the form checks everything anyway.
      }
    }

    form.addEventListener("change", ({ target }) => {
      if (target.type === "file") return refuseLargeFiles(target);
      left.add(target.name);
      check();
    });
    form.addEventListener("submit", () => latest?.abort());
  }

  function offerPrinting() {
    const button = document.getElementById("wk-print");
    button?.removeAttribute("hidden");
    button?.addEventListener("click", () => print());
  }

  // A resume link has its token in the fragment, which the server has not seen.
  function takeResumeToken(form) {
    if (!location.pathname.endsWith("/resume/confirm") || !/token=[0-9a-f]{32}/.test(location.hash)) return;
    document.getElementById("wk-paste")?.remove();
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "token", value: location.hash }));
    for (const link of all(document, ".wk-languages a")) link.hash = location.hash;
  }

  animateEntry();
  addEventListener("DOMContentLoaded", () => {
    const form = document.getElementById("wk-form");
    if (!form) return;
    showBusyOnSubmit(form);
    countDown(form);
    takeResumeToken(form);
    offerPrinting();
    if ("checks" in form.dataset) checkOnLeave(form);
  });
})();
