// ECMAScript 3, for old televisions. Times are Unix seconds, so the device's zone plays no part.
// Words reach the page only as text nodes.
(function () {
  var DAY_S = 86400, DUE_S = 60, NOTICE_DAYS = 7, NO_BREAK_SPACE = "\u00a0";
  var words = SCHEDULE.words, lastRow = SCHEDULE.days.length - 1, drawn = "";

  function byId(id) { return document.getElementById(id); }

  function append(parent, tag, className, text) {
    var child = parent.appendChild(document.createElement(tag));
    child.className = className;
    child.appendChild(document.createTextNode(text));
    return child;
  }

  function write(id, text) {
    var element = byId(id);
    while (element.firstChild) element.removeChild(element.firstChild);
    element.appendChild(document.createTextNode(text));
    return element;
  }

  function named(template, name) { return template.split("{name}").join(name); }

  function two(number) { return (number < 10 ? "0" : "") + number; }

  function local(instant) {
    var index = SCHEDULE.offsets.length - 1;
    while (index > 0 && SCHEDULE.offsets[index][0] > instant) index--;
    return instant + SCHEDULE.offsets[index][1];
  }

  // The hours and minutes, and after them in small type whatever else is wanted.
  function addClock(element, instant, withSeconds, marks) {
    var clock = new Date(local(instant) * 1000), hour = clock.getUTCHours(), halves = SCHEDULE.halves;
    var figures = append(element, "span", "", (halves ? hour % 12 || 12 : two(hour)) + ":" + two(clock.getUTCMinutes()));
    figures.dir = "ltr";
    if (withSeconds) append(figures, "small", "", ":" + two(clock.getUTCSeconds()));
    if (halves) append(element, "small", "", halves[hour < 12 ? 0 : 1]);
    append(element, "span", "marks", marks).dir = "ltr";
  }

  // A row of SCHEDULE.days, which is a ScreenDay of screen.py.
  function dayAt(row) {
    var day = SCHEDULE.days[row], midnight = (SCHEDULE.firstDay + row) * DAY_S, times = [];
    for (var index = 0; index < SCHEDULE.times.length; index++) {
      var time = SCHEDULE.times[index], congregations = [];
      if (day[4][index] !== null) {
        congregations.push({ at: midnight + day[4][index], called: words.iqamah, name: time.iqamah });
      }
      for (var number = 0; index === SCHEDULE.jumuahAt && number < day[5].length; number++) {
        congregations.push({ at: midnight + day[5][number], called: words.jumuah, name: words.jumuah });
      }
      times.push({ name: time.name, hasAdhan: !!time.iqamah, at: midnight + day[2][index], marks: day[3][index] || "", congregations: congregations });
    }
    return { date: day[0], hijriDate: day[1], times: times };
  }

  // The adhan or congregation that comes next, and the one that has just come. Yesterday's isha
  // may fall after midnight.
  function eventsAround(now, today) {
    var found = {};
    function consider(event, row, index, isCongregation) {
      var seen = { at: event.at, name: event.name, index: row === today ? index : -1, isCongregation: isCongregation };
      if (event.at > now && !(found.coming && found.coming.at <= event.at)) found.coming = seen;
      if (event.at <= now && event.at > now - DUE_S && !found.due) found.due = seen;
    }
    for (var row = Math.max(today - 1, 0); row <= Math.min(today + 1, lastRow); row++) {
      var times = dayAt(row).times;
      for (var index = 0; index < times.length; index++) {
        if (times[index].hasAdhan) consider(times[index], row, index, false);
        for (var each = 0; each < times[index].congregations.length; each++) {
          consider(times[index].congregations[each], row, index, true);
        }
      }
    }
    return found;
  }

  function drawTimes(times, comingIndex) {
    var parent = write("times", ""), hasCongregations = false, index;
    for (index = 0; index < times.length; index++) {
      hasCongregations = hasCongregations || times[index].congregations.length > 0;
    }
    for (index = 0; index < times.length; index++) {
      var time = times[index], congregations = time.congregations;
      var tile = append(parent, "div", index === comingIndex ? "time coming" : "time", "");
      append(tile, "div", "name", time.name);
      addClock(append(tile, "div", "start figures", ""), time.at, SCHEDULE.withSeconds, time.marks);
      if (hasCongregations) drawCongregations(append(tile, "div", "congregation", ""), congregations);
    }
  }

  function drawCongregations(parent, congregations) {
    var className = "stands figures" + (congregations.length > 1 ? " several" : "");
    if (!congregations.length) {
      append(parent, "div", "called", NO_BREAK_SPACE);
      append(parent, "div", className, NO_BREAK_SPACE);
    }
    for (var index = 0; index < congregations.length; index++) {
      var congregation = congregations[index];
      if (!index || congregation.called !== congregations[index - 1].called) append(parent, "div", "called", congregation.called);
      addClock(append(parent, "div", className, ""), congregation.at, false, "");
    }
  }

  // Each panel's type shrinks until its words fit, whatever their language and the device's fonts.
  function fit(panel) {
    var content = panel.firstChild;
    for (var percent = 100; percent > 20; percent -= 2) {
      content.style.fontSize = percent + "%";
      if (content.offsetWidth <= panel.offsetWidth + 1 && content.offsetHeight <= panel.offsetHeight + 1) return;
    }
  }

  function drawDay(today, events, width, height) {
    var day = today >= 0 && today <= lastRow ? dayAt(today) : null, coming = events.coming;
    document.body.className = (height > width ? "portrait" : "") + (day ? "" : " out-of-dates");
    document.body.style.fontSize = Math.max(width, height) / 100 + "px";
    write("date", day ? day.date : "");
    write("hijri-date", day ? day.hijriDate : "");
    write("notice", today < 0 ? words.early : !day ? words.ended : lastRow - today < NOTICE_DAYS ? words.ending : "");
    write("due", events.due ? named(words.now, events.due.name) : "");
    write("coming", coming ? named(words.countdown, coming.name) : "");
    byId("next").className = coming && coming.isCongregation ? "panel to-congregation" : "panel";
    drawTimes(day ? day.times : [], coming ? coming.index : -1);
    for (var panel = document.body.firstChild; panel; panel = panel.nextSibling) {
      if (/panel/.test(panel.className)) fit(panel);
    }
  }

  // With its hours even when there are none, or it would pass for a time of day.
  function countdown(seconds) {
    return Math.floor(seconds / 3600) + ":" + two(Math.floor(seconds / 60) % 60) + ":" + two(seconds % 60);
  }

  function tick() {
    var milliseconds = new Date().getTime(), now = Math.floor(milliseconds / 1000);
    setTimeout(tick, 1000 - milliseconds % 1000);
    var today = Math.floor(local(now) / DAY_S) - SCHEDULE.firstDay, events = eventsAround(now, today);
    var width = document.documentElement.clientWidth, height = document.documentElement.clientHeight;
    addClock(write("clock", ""), now, true, "");
    write("left", events.coming ? countdown(events.coming.at - now) : "");
    var state = [Math.floor(now / 60), events.coming && events.coming.at, !events.due, width, height].join();
    if (state !== drawn) drawDay(today, events, width, height);
    drawn = state;
  }

  document.onclick = function () {
    var page = document.documentElement, request = page.requestFullscreen || page.webkitRequestFullscreen;
    if (request) request.call(page);
  };
  tick();
})();
