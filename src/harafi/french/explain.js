/* The switch between the two spellings, and tooltips that also answer to touch and the keyboard.
   No ampersand or opening angle bracket here, so that the script is also well-formed XHTML. */
(function (labels) {
  "use strict";
  document.addEventListener("DOMContentLoaded", function () {
    if (document.getElementById("recto_switch")) return;
    var letters = Array.from(document.querySelectorAll(".recto > [data-old]"));
    var rectified = letters.map(function (span) { return span.textContent; });

    var box = document.createElement("input");
    box.type = "checkbox";
    box.checked = true;
    box.addEventListener("change", function () {
      letters.forEach(function (span, index) {
        span.textContent = box.checked ? rectified[index] : span.dataset.old;
      });
    });
    var toggle = document.createElement("label");
    toggle.id = "recto_switch";
    toggle.title = labels.hint;
    toggle.append(box, labels.new);

    var tip = document.createElement("div");
    tip.id = "recto_tip";
    tip.setAttribute("role", "tooltip");
    tip.hidden = true;
    (document.body || document.documentElement).append(toggle, tip);

    function hide() { tip.hidden = true; }
    function show(word) {
      tip.textContent = word.dataset.explanation;
      tip.hidden = false;
      var place = word.getBoundingClientRect();
      var room = document.documentElement.clientWidth - tip.offsetWidth - 4;
      var below = window.innerHeight - place.bottom > tip.offsetHeight + 8;
      tip.style.left = Math.max(4, Math.min(place.left, room)) + "px";
      tip.style.top = (below ? place.bottom + 4 : place.top - tip.offsetHeight - 4) + "px";
    }
    document.querySelectorAll(".recto[title], .recto_ex[title]").forEach(function (word) {
      word.dataset.explanation = word.title;
      word.removeAttribute("title");
      word.tabIndex = 0;
      word.setAttribute("aria-describedby", tip.id);
      word.onmouseenter = word.onfocus = function () { show(word); };
      word.onmouseleave = word.onblur = hide;
    });
    document.addEventListener("keydown", function (event) { if (event.key === "Escape") hide(); });
  });
})(document.currentScript.dataset);
