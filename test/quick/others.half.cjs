require("./together.cjs").runTogether(require("./files.cjs").halves.others);
