// Makes Calcite's controls fire change, under an element that has live.NativeChange.

// A group of radio buttons is not here, because the button fires too.
const CONTROLS = "Autocomplete Checkbox ColorPicker Combobox Input InputDatePicker InputNumber InputText InputTimePicker InputTimeZone RadioButton Rating SegmentedControl Select Slider Switch TextArea";

function relayChanges() {
  for (const control of CONTROLS.split(" ")) {
    document.addEventListener(`calcite${control}Change`, async ({ target }) => {
      // Some controls hold others, whose events come out of their shadow roots.
      const own = target instanceof Element && target.localName.replaceAll("-", "") === `calcite${control.toLowerCase()}`;
      if (!own || !target.closest(`[${ATTRIBUTE}-change]`)) return;
      // A control gives the form its value when it next renders.
      await pause();
      announce(target);
    }, true);
  }
}
