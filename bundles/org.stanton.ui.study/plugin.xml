<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stanton.ui.panels">
    <page id="org.stanton.ui.study" name="Studies" hint="This case holds a study" hintIf="studies.1"
        class="org.stanton.ui.study.internal.StudyPage"/>
  </extension>
</plugin>
