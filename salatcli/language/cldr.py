"""Month and weekday names. Written by `python -m tools.translations`; do not edit.

From the Unicode Common Locale Data Repository (CLDR) 49, © Unicode, Inc., under the licence
in LICENSE.unicode. A country is listed only where its months differ from its language's.
"""


class Locale:
    def __init__(self, name: str, is_right_to_left: bool, *lists: str) -> None:
        self.name, self.is_right_to_left = name, is_right_to_left
        self.months, self.short_months, self.weekdays, self.short_weekdays = (
            names.split("|") for names in lists
        )


# fmt: off
LOCALES = {
    "ar": Locale(
        "Arabic", True,
        "يناير|فبراير|مارس|أبريل|مايو|يونيو|"
        "يوليو|أغسطس|سبتمبر|أكتوبر|نوفمبر|ديسمبر",
        "يناير|فبراير|مارس|أبريل|مايو|يونيو|"
        "يوليو|أغسطس|سبتمبر|أكتوبر|نوفمبر|ديسمبر",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_DZ": Locale(
        "Arabic", True,
        "جانفي|فيفري|مارس|أفريل|ماي|جوان|"
        "جويلية|أوت|سبتمبر|أكتوبر|نوفمبر|ديسمبر",
        "جانفي|فيفري|مارس|أفريل|ماي|جوان|"
        "جويلية|أوت|سبتمبر|أكتوبر|نوفمبر|ديسمبر",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_IQ": Locale(
        "Arabic", True,
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_JO": Locale(
        "Arabic", True,
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_LB": Locale(
        "Arabic", True,
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_MA": Locale(
        "Arabic", True,
        "يناير|فبراير|مارس|أبريل|ماي|يونيو|"
        "يوليوز|غشت|شتنبر|أكتوبر|نونبر|دجنبر",
        "يناير|فبراير|مارس|أبريل|ماي|يونيو|"
        "يوليوز|غشت|شتنبر|أكتوبر|نونبر|دجنبر",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_MR": Locale(
        "Arabic", True,
        "يناير|فبراير|مارس|إبريل|مايو|يونيو|"
        "يوليو|أغشت|شتمبر|أكتوبر|نوفمبر|دجمبر",
        "يناير|فبراير|مارس|إبريل|مايو|يونيو|"
        "يوليو|أغشت|شتمبر|أكتوبر|نوفمبر|دجمبر",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_PS": Locale(
        "Arabic", True,
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_SY": Locale(
        "Arabic", True,
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|"
        "تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "ar_TN": Locale(
        "Arabic", True,
        "جانفي|فيفري|مارس|أفريل|ماي|جوان|"
        "جويلية|أوت|سبتمبر|أكتوبر|نوفمبر|ديسمبر",
        "جانفي|فيفري|مارس|أفريل|ماي|جوان|"
        "جويلية|أوت|سبتمبر|أكتوبر|نوفمبر|ديسمبر",
        "الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد",
        "إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد",
    ),
    "en": Locale(
        "English", False,
        "January|February|March|April|May|June|"
        "July|August|September|October|November|December",
        "Jan|Feb|Mar|Apr|May|Jun|"
        "Jul|Aug|Sep|Oct|Nov|Dec",
        "Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday",
        "Mon|Tue|Wed|Thu|Fri|Sat|Sun",
    ),
    "fr": Locale(
        "French", False,
        "janvier|février|mars|avril|mai|juin|"
        "juillet|août|septembre|octobre|novembre|décembre",
        "janv.|févr.|mars|avr.|mai|juin|"
        "juil.|août|sept.|oct.|nov.|déc.",
        "lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche",
        "lun.|mar.|mer.|jeu.|ven.|sam.|dim.",
    ),
    "id": Locale(
        "Indonesian", False,
        "Januari|Februari|Maret|April|Mei|Juni|"
        "Juli|Agustus|September|Oktober|November|Desember",
        "Jan|Feb|Mar|Apr|Mei|Jun|"
        "Jul|Agu|Sep|Okt|Nov|Des",
        "Senin|Selasa|Rabu|Kamis|Jumat|Sabtu|Minggu",
        "Sen|Sel|Rab|Kam|Jum|Sab|Min",
    ),
    "ms": Locale(
        "Malay", False,
        "Januari|Februari|Mac|April|Mei|Jun|"
        "Julai|Ogos|September|Oktober|November|Disember",
        "Jan|Feb|Mac|Apr|Mei|Jun|"
        "Jul|Ogo|Sep|Okt|Nov|Dis",
        "Isnin|Selasa|Rabu|Khamis|Jumaat|Sabtu|Ahad",
        "Isn|Sel|Rab|Kha|Jum|Sab|Ahd",
    ),
    "tr": Locale(
        "Turkish", False,
        "Ocak|Şubat|Mart|Nisan|Mayıs|Haziran|"
        "Temmuz|Ağustos|Eylül|Ekim|Kasım|Aralık",
        "Oca|Şub|Mar|Nis|May|Haz|"
        "Tem|Ağu|Eyl|Eki|Kas|Ara",
        "Pazartesi|Salı|Çarşamba|Perşembe|Cuma|Cumartesi|Pazar",
        "Pzt|Sal|Çar|Per|Cum|Cmt|Paz",
    ),
}
