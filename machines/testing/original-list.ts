// Other people's files that some tests use. They are not ours to ship, so this only identifies them.

export interface PublishedDeck {
  /** From `fingerprintOf`, which ignores the file's format and closing blanks. */
  readonly fingerprint: string;
  readonly closingBlanks?: number;
}

export interface ExactFile {
  readonly size: number;
  /** How its SHA-256 begins. */
  readonly sha256: string;
}

/** Published under these names in U9200/CardFiles of github.com/sboydlns/univacemulators. */
export const DECKS_9200: Record<string, PublishedDeck> = {
  '9200_16K_assembler_pass1.h16': { fingerprint: '94-505FE748', closingBlanks: 2 },
  '9200_16K_assembler_pass2.h16': { fingerprint: '112-191D37C5', closingBlanks: 1 },
  'all_mac.h16': { fingerprint: '103-C7C2D150' },
  'linker.h16': { fingerprint: '107-C2AB2EDE' },
  'macro_prepass.h16': { fingerprint: '106-5A1C9EB5' },
  'memory_dump.h16': { fingerprint: '12-DEDBAC1B', closingBlanks: 3 },
  'rpg_compiler_part1.h16': { fingerprint: '139-0732EB36' },
  'rpg_compiler_part2.h16': { fingerprint: '23-0148D059' },
  'rpg_compiler_part3.h16': { fingerprint: '30-A3039171' },
  'rpg_compiler_part4.h16': { fingerprint: '757-AF26E3A0' },
  'rpg_compiler_part5.h16': { fingerprint: '45-48A2E7F7' },
  'rpg_compiler_part6.h16': { fingerprint: '677-C2242975', closingBlanks: 1 },
};

/** In U1005/CardFiles of the same repository. */
export const DECKS_1005: Record<string, PublishedDeck> = {
  '1005_4k_dump.h16': { fingerprint: '2-75B35BDE' },
  '1005_asm_buff.h16': { fingerprint: '89-6A97B2B8' },
  '1005_asm_salmon.h16': { fingerprint: '91-E4A1A7A4' },
  '1005_christmas_train_REV.h16': { fingerprint: '174-A6B41D9F' },
  '1005_clear_4k.h16': { fingerprint: '1-F8B1307A' },
  '1005_clear_4k_load.h16': { fingerprint: '1-9ED1BA2C' },
  '1005_jfk_head.h16': { fingerprint: '348-270EE368' },
  '1005_list76_punch80.h16': { fingerprint: '1-AD2D5B52' },
  '1005_list_76.h16': { fingerprint: '1-BE23BF84' },
  '1005_list_8080.h16': { fingerprint: '1-87A4B934' },
  '1005_list_punch_8080.h16': { fingerprint: '1-D4BB07EC' },
  '1005_list_repro.h16': { fingerprint: '1-92AD4041' },
  '1005_load_card.h16': { fingerprint: '1-BD06428E' },
  '1005_read_list.h16': { fingerprint: '1-C918043D' },
  '1005_repro.h16': { fingerprint: '1-3C4A1F73' },
  '1005_util.h16': { fingerprint: '12-52429743' },
};

/** Other emulators' card and tape files, each under the GitHub repository that publishes it. */
export const SAMPLES: Record<string, ExactFile> = {
  // open-simh/simh, I650/sw: fds/5440.2009_INTERPRETIVE_FDS.crd and regional/ra.dck
  'ibm650-fds.crd': { size: 14400, sha256: '1d0825038ba9431f' },
  'ibm650-regional.dck': { size: 2474, sha256: '0f2fbe0c10cc98c5' },
  // diyessi/Z0ftware, artifacts/obj/cbn/uasaploader.cbn
  'ibm704-loader.cbn': { size: 2720, sha256: 'bac936107c8d6203' },
  // pkimpel/retro-220, Example-1-Data.card among the BALGOL examples
  'b220-data.card': { size: 198, sha256: 'fe88fdbe4440e07c' },
  // pkimpel/retro-b5500, tools/ESPOL-Binary-Card-Loader.card
  'b5500-loader.card': { size: 161, sha256: '272722a39dfff96a' },
  // rsanchovilla/SimH_cpanel, simh-master/IBM360/sw/BOS360/tape/sys003.tap
  'bos360-work.tap': { size: 2724, sha256: '3a70e0a9b84ea04c' },
  // SDL-Hercules-390/hyperion, tests/awsbsf.aws and tests/hetbsf.het
  'labels.aws': { size: 178, sha256: '1a762d95b0120990' },
  'labels.het': { size: 51, sha256: 'd10ea7e3602fbeed' },
  // lemonad/punched-card-cv, test-cards
  'fortran-flat.jpg': { size: 160703, sha256: '4da7f92a24e2f86f' },
  'fortran-rotated.jpg': { size: 315653, sha256: 'd6f3f61fab801f4f' },
  // Datamuseum-DK/Florida2000, Examples
  'busy-front.png': { size: 162108, sha256: '836e6d18fd341841' },
  'busy-back.png': { size: 75830, sha256: 'a1feab463dafa589' },
  'skewed-front.png': { size: 192158, sha256: '4a87051fac74cdf9' },
  'skewed-back.png': { size: 63927, sha256: 'bed4c69f1c345bde' },
};

/** OCR text of the manuals whose programs the tests run. The repairs suit only these very scans. */
export const MANUALS: Record<string, ExactFile> = {
  '1005-programmers-reference.txt': { size: 244209, sha256: '947a8e4098bf2e06' },
  '1103a-programming.txt': { size: 467154, sha256: '496fcbea663f83a3' },
  '1107-sleuth2-guide.txt': { size: 166237, sha256: '6ea564f03bbb4c68' },
  'ss90-instruction-codes.txt': { size: 86228, sha256: '765fdef53f0300b5' },
  'ss90-x6-assembly-system.txt': { size: 189535, sha256: 'b6624799251e0176' },
};
