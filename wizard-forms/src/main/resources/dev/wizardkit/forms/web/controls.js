
// Comforts for single controls. Each works without them, and the server checks what they send.
(() => {
  "use strict";
  const make = (tag, properties, attributes = {}) => {
    const element = Object.assign(document.createElement(tag), properties);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return element;
  };
  const changed = (element) => element.dispatchEvent(new Event("change", { bubbles: true }));

  // Speaks once the typing pauses, and not at each key.
  function announcer(after) {
    const region = make("span", { className: "wk-unseen" }, { "aria-live": "polite" });
    after.after(region);
    let pause;
    return (text) => {
      clearTimeout(pause);
      pause = setTimeout(() => (region.textContent = text), 800);
    };
  }

  function countDown(count) {
    const control = count.closest("[data-field]").querySelector("input, textarea");
    const announce = announcer(count);
    const show = () => {
      const text = control.value.trim().normalize();
      const left = count.dataset.max - ("words" in count.dataset ? (text.match(/\S+/g) ?? []) : text).length;
      count.textContent = count.dataset[left < 0 ? "over" : "left"].replace("{0}", Math.abs(left));
      count.classList.toggle("wk-over", left < 0);
    };
    control.addEventListener("input", () => {
      show();
      announce(count.textContent);
    });
    addEventListener("pageshow", show);
    show();
  }

  function keepAlone(exclusive) {
    const list = exclusive.closest(".wk-options");
    list.addEventListener("change", ({ target }) => {
      if (!target.checked) return;
      if (target !== exclusive) exclusive.checked = false;
      else list.querySelectorAll("input").forEach((box) => (box.checked = box === exclusive));
    });
  }

  // A date is checked when the last of its parts is left: until then it is always incomplete.
  function checkAsOne(date) {
    let edited = false;
    date.name = date.closest("[data-field]").dataset.field;
    date.addEventListener("input", () => {
      edited = true;
      date.querySelectorAll("input").forEach((part) => part.removeAttribute("aria-invalid"));
    });
    date.addEventListener("change", (event) => event.target !== date && event.stopPropagation());
    date.addEventListener("focusout", ({ relatedTarget }) => {
      if (!edited || date.contains(relatedTarget)) return;
      edited = false;
      changed(date);
    });
  }

  // Text that names no option is posted as typed, so that the server says so and gives it back.
  function typeAhead(select) {
    const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
    const options = [...select.options].filter((option) => option.value).map(({ value, textContent, selected, dataset: { hint } }) => {
      const label = hint ? textContent.slice(0, -` – ${hint}`.length) : textContent;
      return { value, label, hint, selected, name: fold(label), words: fold(textContent) };
    });
    const first = options.find((option) => option.selected);
    const { id, name, dataset } = select;
    const posted = make("input", { type: "hidden", name, value: first?.value ?? dataset.search });
    const input = make("input", { id, type: "text", value: first?.label ?? dataset.search, required: select.required, autocomplete: "off", spellcheck: false },
      { role: "combobox", "aria-autocomplete": "list", "aria-expanded": "false", "aria-controls": `${id}/list` });
    for (const each of ["aria-describedby", "aria-invalid", "aria-labelledby"].filter((each) => select.hasAttribute(each))) input.setAttribute(each, select.getAttribute(each));
    const list = make("ul", { id: `${id}/list`, hidden: true, tabIndex: -1 }, { role: "listbox", "aria-label": select.labels[0]?.textContent ?? name });
    const box = make("div", { className: "wk-search" });
    const hadFocus = document.activeElement === select;
    box.append(input, posted, list);
    // The list stays, since a check compares its options with the new page's.
    ["id", "name", "required"].forEach((each) => select.removeAttribute(each));
    select.hidden = true;
    select.before(box);
    if (hadFocus) input.focus();
    const announce = announcer(list);
    let [shown, active, reported] = [[], -1, posted.value];

    function mark(index) {
      active = index;
      [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === index));
      list.children[index]?.scrollIntoView({ block: "nearest" });
      if (index < 0) input.removeAttribute("aria-activedescendant");
      else input.setAttribute("aria-activedescendant", list.children[index].id);
    }

    function show(found) {
      shown = found;
      list.replaceChildren(...found.map((option, at) => {
        const item = make("li", { id: `${id}/${at}`, textContent: option.label, onclick: () => pick(option) }, { role: "option" });
        if (option.hint) item.append(make("span", { className: "wk-hint", textContent: option.hint }));
        return item;
      }));
      list.hidden = !found.length;
      input.setAttribute("aria-expanded", !list.hidden);
      mark(-1);
    }

    function search() {
      const typed = options.some((option) => option.value === reported && option.label === input.value) ? "" : fold(input.value);
      const found = options.filter((option) => typed.split(/\s+/).every((word) => option.words.includes(word)));
      show(found.sort((a, b) => b.name.startsWith(typed) - a.name.startsWith(typed)));
      announce(dataset.found.replace("{0}", found.length));
    }

    function pick(option) {
      if (option) [input.value, posted.value] = [option.label, option.value];
      show([]);
      if (posted.value === reported) return;
      reported = posted.value;
      changed(posted);
    }

    input.addEventListener("input", () => {
      const named = options.filter((option) => option.name === fold(input.value));
      posted.value = named.length === 1 ? named[0].value : input.value;
      search();
    });
    input.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) {
        if (list.hidden) search();
        if (shown.length) mark(active < 0 && step < 0 ? shown.length - 1 : (active + step + shown.length) % shown.length);
      } else if (event.key === "Enter" && !list.hidden && !event.isComposing) {
        pick(shown[shown.length === 1 ? 0 : active]);
      } else if (event.key === "Escape" && !list.hidden) {
        show([]);
      } else {
        return;
      }
      event.preventDefault();
    });
    input.addEventListener("click", search);
    input.addEventListener("change", (event) => event.stopPropagation());
    input.addEventListener("blur", () => pick(shown[active]));
    list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  const comforts = { ".wk-count": countDown, "[data-exclusive]": keepAlone, ".wk-date": checkAsOne, "select[data-search]": typeAhead };
  const done = new WeakSet();

  function addComforts(form) {
    for (const [selector, add] of Object.entries(comforts)) {
      for (const element of form.querySelectorAll(selector)) {
        if (done.has(element)) continue;
        done.add(element);
        add(element);
      }
    }
  }

  addEventListener("DOMContentLoaded", () => {
    const form = document.getElementById("wk-form");
    if (!form) return;
    addComforts(form);
    // A check may reveal fields.
    new MutationObserver(() => addComforts(form)).observe(form, { childList: true, subtree: true });
  });
})();
