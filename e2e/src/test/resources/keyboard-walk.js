// Follows the focus while a test presses Tab through a page. Of controls that are alike, such as the links of a list,
// two are walked and the rest are leapt over, so that a long page takes no longer than a short one.
() => {
  const CONTROLS = "a[href], button, input, select, textarea, summary, [tabindex='0']";
  /** Their items are reached by the arrow keys. */
  const COMPOSITES = "[role=tree], [role=listbox]";
  /** A field for a date has several stops. */
  const MOST_PRESSES_IN_PLACE = 8;

  const root = document.querySelector("dialog[open]") ?? document.body;
  const before = { focus: document.activeElement, left: scrollX, top: scrollY };
  const faults = [];
  const report = (fault, element) => faults.push(`${fault}: ${element.outerHTML.slice(0, 160)}`);
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const kindOf = (element) => (element === root ? "" : `${kindOf(element.parentElement)} ${element.localName}.${element.classList}.${element.getAttribute("type")}`);

  /** Tab stops at one radio button of a group. */
  function isStop(control) {
    const group = control.type === "radio" ? [...root.querySelectorAll("[type=radio]")].filter(({ name, form }) => name === control.name && form === control.form) : [control];
    return isShown(control) && !control.matches(":disabled") && control === (group.find(({ checked }) => checked) ?? group[0]);
  }

  function looksOf(control) {
    document.getAnimations().filter((animation) => animation instanceof CSSTransition).forEach((transition) => transition.finish());
    return [control, control.parentElement, ...control.children]
      .filter((element) => element.checkVisibility({ opacityProperty: true }) && element.getBoundingClientRect().width > 1)
      .map((element) => getComputedStyle(element))
      .map((style) => [style.outlineStyle === "none" || style.outline, style.boxShadow, style.borderColor, style.stroke])
      .join();
  }

  function inspect(control) {
    const focused = looksOf(control);
    control.blur();
    if (looksOf(control) === focused) {
      report("Its focus does not show", control);
    }
    control.focus();
  }

  for (const element of root.querySelectorAll("*")) {
    const invitesClick = getComputedStyle(element).cursor === "pointer" || element.matches("[role=button], [role=link]");
    if (invitesClick && !element.closest(`${CONTROLS}, ${COMPOSITES}, label`) && isShown(element)) {
      report("Only a mouse can use it", element);
    }
  }

  const stops = [...root.querySelectorAll(CONTROLS)].filter(isStop);
  stops.filter((stop) => stop.tabIndex < 0 && !stop.closest(COMPOSITES)).forEach((stop) => report("Tab passes it by", stop));
  const path = stops.filter((stop) => stop.tabIndex >= 0);
  const walked = new Set();
  let at = -1;
  let pressesInPlace = 0;
  path[0].focus({ focusVisible: true });

  function end() {
    document.activeElement.blur();
    before.focus.focus({ preventScroll: true });
    scrollTo(before);
    return faults;
  }

  /** To be called before each press of Tab. At the end it gives the faults, and puts the focus back. */
  window.keyboardStep = () => {
    const focus = document.activeElement;
    const now = path.indexOf(focus);
    if (at === path.length - 1 && now !== at) {
      return end();
    }
    if (now <= at) {
      if (++pressesInPlace <= MOST_PRESSES_IN_PLACE) {
        return null;
      }
      report("Tab does not get past it", path[at] ?? path[0]);
      return end();
    }
    path.slice(at + 1, now).filter(isShown).forEach((stop) => report("Tab passes it by", stop));
    [at, pressesInPlace] = [now, 0];
    if (walked.has(kindOf(focus))) {
      const next = path.findIndex((stop, place) => place > now && !walked.has(kindOf(stop)));
      at = (next < 0 ? path.length : next) - 1;
      path[at].focus();
    } else {
      walked.add(kindOf(focus));
      inspect(focus);
    }
    return null;
  };
}
