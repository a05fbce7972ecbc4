<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:outrank:study" class="org.outrank.model.OutrankPackage" genModel="model/outrank.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="outrank" class="org.outrank.model.storage.StudyResourceFactory"/>
  </extension>
</plugin>
